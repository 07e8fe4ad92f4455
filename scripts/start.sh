#!/usr/bin/env bash
# Builds the site and serves it. Arguments go to the server: npm start -- --port 8000
source "$(dirname "$0")/setup.sh"
build_site
exec npx vite preview web "$@"
