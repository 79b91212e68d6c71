#!/usr/bin/env bash
# Prints the figures of grammar-notes/findings.md and readings.md from Debian's word lists. It needs:
#   apt-get install aspell aspell-hi hunspell-gu tesseract-ocr tesseract-ocr-san tesseract-ocr-pan gettext libgtk-3-common
set -euo pipefail
export LC_ALL=C.UTF-8
cd "$(dirname "$0")/../.."
cargo build --quiet --release
bharat_idn=${CARGO_TARGET_DIR:-target}/release/bharat-idn
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

tesseract_words() {
    combine_tessdata -u "/usr/share/tesseract-ocr/5/tessdata/$1.traineddata" "$work/$1." >/dev/null 2>&1
    dawg2wordlist "$work/$1.lstm-unicharset" "$work/$1.lstm-word-dawg" "$work/$1.words" >/dev/null 2>&1
    cat "$work/$1.words"
}

words() {
    case $1 in
        hi) zcat /usr/share/aspell/hi.cwl.gz | prezip-bin -d ;;
        sa) tesseract_words san ;;
        mai) msgunfmt --no-wrap /usr/share/locale/mai/LC_MESSAGES/gtk30{,-properties}.mo 2>/dev/null | sed 's/\\n/ /g' | grep -oP '[\x{0900}-\x{0963}\x{02BC}]+' ;;
        gu) tail -n +2 /usr/share/hunspell/gu_IN.dic ;;
        pa) tesseract_words pan ;;
    esac
}

readings() {
    echo "verdicts that rest on a reading:"
    { grep -oP '"readings":\[\K"[^]]*' || true; } | tr , '\n' | sort | uniq -c
}

for language in hi sa mai gu pa; do
    # Each word once, without those that are all ASCII or would be read as a whole name or a comment.
    words "$language" | grep -P '[^\x00-\x7F]' | grep -vP '[.#\s]' | sort -u >"$work/$language"
    echo "== $language"
    # Status 1 only says that something was rejected or collides.
    run() { "$bharat_idn" "$@" --lang "$language" --file "$work/$language" 2>/dev/null || [ $? = 1 ]; }
    run check --summary
    run check --format json | readings
    echo "groups that collide: $(run collisions | wc -l)"
done

echo "== the Sanskrit words under .भारत, in any language"
sed 's/$/.भारत/' "$work/sa" | { "$bharat_idn" check --format json 2>/dev/null || [ $? = 1 ]; } | readings

cargo run --quiet --release --example suggestions -- hi="$work/hi" sa="$work/sa" mai="$work/mai" gu="$work/gu" pa="$work/pa"
