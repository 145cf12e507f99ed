#!/bin/sh
# Usage: drivers.sh TEST-PROGRAM...
# Runs the tests on each set-up that needs no GPU, other than the default one. SETUPS narrows them.
set -u
failed=
for setup in ${SETUPS:-softpipe zink macos no-multisample no-float no-accum}; do
    echo "== $setup"
    (
        case $setup in
        softpipe) export GALLIUM_DRIVER=softpipe ;;
        zink) export LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=zink XDG_RUNTIME_DIR="${XDG_RUNTIME_DIR:-/tmp}" ;;
        macos)
            export MESA_GL_VERSION_OVERRIDE=2.1 MESA_GLSL_VERSION_OVERRIDE=120
            export MESA_EXTENSION_OVERRIDE='-GL_ARB_sample_shading -GL_ARB_texture_multisample -GL_ARB_vertex_array_object -GL_ARB_blend_func_extended'
            ;;
        no-multisample) export MESA_EXTENSION_OVERRIDE=-GL_EXT_framebuffer_multisample RASTERLAB_WITHOUT=multisample ;;
        no-float) export MESA_EXTENSION_OVERRIDE=-GL_ARB_texture_float ;;
        no-accum) export RASTERLAB_WITHOUT=accum ;;
        *) echo "There is no set-up '$setup'" >&2 && exit 2 ;;
        esac
        sh tests/run.sh "$@"
    ) || failed="$failed $setup"
done
[ -z "$failed" ] || { echo "Failed on:$failed" >&2 && exit 1; }
