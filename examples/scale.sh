#!/usr/bin/env bash
# Times the command on long lists made from a word list, beside idna on the same words. It needs GNU time.
#   examples/scale.sh hi words.txt
set -euo pipefail
language=${1:?usage: scale.sh LANGUAGE WORD-LIST}
words=$(realpath "${2:?usage: scale.sh LANGUAGE WORD-LIST}")
cd "$(dirname "$0")/.."
cargo build --quiet --release --bin bharat-idn --example benchmark
built=${CARGO_TARGET_DIR:-target}/release
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

idna=$("$built/examples/benchmark" "$language" "$words" | awk '/^idna/ { print $2 }')
echo "idna::domain_to_ascii: $idna ns a word"

# The words over and over. With a second argument each round gets its number, so that all differ.
repeat() {
    awk -v count="$1" -v numbered="${2:-}" '{ word[NR - 1] = $0 }
        END { for (n = 0; n < count; n++) print word[n % NR] (numbered ? int(n / NR) : "") }' "$words" >"$work/list"
}

# The best of three runs. Status 1 only says that something was rejected or collides.
measure() {
    local count=$1
    shift
    for _ in 1 2 3; do
        /usr/bin/time --quiet --format '%e %M' --output "$work/time" "$built/bharat-idn" "$@" --file "$work/list" >/dev/null 2>&1 || [ $? = 1 ]
        cat "$work/time"
    done | sort -n | awk -v count="$count" -v idna="$idna" -v call="$*" 'NR == 1 { each = $1 * 1e9 / count
        printf "%-28s %9d names %6.2f s %5.0f ns a name %4.1f x idna %4.0f MB\n", call, count, $1, each, idna / each, $2 / 1000 }'
}

for count in 1000000 10000000; do
    repeat $count
    measure $count check --summary --lang "$language"
done
for count in 250000 1000000; do
    repeat $count numbered
    measure $count collisions --lang "$language"
    measure $count collisions
done
