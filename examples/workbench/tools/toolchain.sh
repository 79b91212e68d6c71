# Defines wasm_cargo, a Cargo that can build for WebAssembly, from the first source that has one.
# shellcheck shell=bash

WASM=wasm32-unknown-unknown
CONDA_RUST=1.96.0
conda_prefix=${XDG_CACHE_HOME:-$HOME/.cache}/bharat-idn/rust-$CONDA_RUST

has_target() { [ -d "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/$WASM" ]; }

from_rustup() {
    command -v rustup >/dev/null || return
    # Where its server is out of reach, rustup waits for minutes.
    local limit=()
    ! command -v timeout >/dev/null || limit=(timeout 45)
    ${limit[@]+"${limit[@]}"} rustup target add $WASM
}

from_conda_forge() {
    command -v micromamba >/dev/null || return
    # The machine's own linker will do, so conda's C compiler is left out.
    local host
    host=$(rustc --print host-tuple)
    micromamba create --quiet --yes --prefix "$conda_prefix" --channel conda-forge --no-deps \
        {rust,rust-std-$WASM,"rust-std-$host"}=$CONDA_RUST
}

# Debian's Rust has no standard library for WebAssembly, but has its source.
has_debian_source() { [ -d "$(/usr/bin/rustc --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library" ]; }

if has_target rustc || { ! has_target "$conda_prefix/bin/rustc" && ! has_debian_source && from_rustup; }; then
    wasm_cargo() { cargo "$@"; }
elif has_target "$conda_prefix/bin/rustc" || { ! has_debian_source && from_conda_forge; }; then
    wasm_cargo() { RUSTC="$conda_prefix/bin/rustc" "$conda_prefix/bin/cargo" "$@"; }
elif has_debian_source; then
    wasm_cargo() {
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$(rustc --print target-libdir)/../bin/rust-lld" \
            RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo "$@" -Zbuild-std=std,panic_abort
    }
else
    echo "No Rust for $WASM. Run \`rustup target add $WASM\`, or install micromamba," >&2
    echo "or on Debian 12 run \`apt-get install rustc-web cargo-web rust-web-src\`." >&2
    exit 1
fi
