<?php

// Stores and serves the tariff. It lives in the database and never in a file, so no server can run it.

declare(strict_types=1);

namespace Varmepris;

const TARIFF_OPTION = 'varmepris_tariff';
const TARIFF_QUERY = 'varmepris-tariff';
// The engine refuses a larger file.
const MAX_TARIFF_BYTES = 512 * 1024;

/** @return array{text: string, name: string, time: int}|null */
function stored_tariff(): ?array
{
    $stored = get_option(TARIFF_OPTION);
    return is_array($stored) ? ['text' => (string) base64_decode($stored['base64'])] + $stored : null;
}

function store_tariff(string $text, string $name): bool
{
    // The text is stored as base64, because an older database refuses some characters.
    $stored = ['base64' => base64_encode($text), 'name' => $name, 'time' => time()];
    // update_option() also returns false when nothing has changed.
    return $stored === get_option(TARIFF_OPTION) || update_option(TARIFF_OPTION, $stored, false);
}

/** This is only a rough guard. The engine makes the full check, in the administrator's browser. */
function looks_like_tariff(string $text): bool
{
    return strlen($text) <= MAX_TARIFF_BYTES && preg_match('/^\s*["\']?format["\']?\s*=\s*\d/mu', $text) === 1;
}

/** The address never changes, so a cached page gets new prices too. It names no host, so it needs no CORS. */
function tariff_address(): string
{
    return wp_make_link_relative(add_query_arg(TARIFF_QUERY, '1', home_url('/')));
}

function serve_tariff_if_asked(): void
{
    if (!isset($_GET[TARIFF_QUERY])) {
        return;
    }
    // Caching plugins look for this constant.
    defined('DONOTCACHEPAGE') || define('DONOTCACHEPAGE', true);
    // Stray output from a theme or plugin would spoil the file, and an optimiser might rewrite it.
    while (ob_get_level() > 0 && ob_end_clean()) {
        continue;
    }
    $tariff = stored_tariff();
    status_header($tariff ? 200 : 404);
    nocache_headers();
    header('Content-Type: text/plain; charset=utf-8');
    header('X-Content-Type-Options: nosniff');
    header("Content-Security-Policy: default-src 'none'; sandbox");
    header('X-Robots-Tag: noindex');
    echo $tariff['text'] ?? say('no_tariff');
    exit;
}
