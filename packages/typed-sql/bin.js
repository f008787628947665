#!/usr/bin/env node
// Package managers link a command only if its file exists, and dist/ does not before a build.
import "./dist/main.js";
