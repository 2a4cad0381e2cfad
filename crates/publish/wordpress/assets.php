<?php

// The plugin's scripts. Each is asked for by what uses it, so other pages load nothing.

declare(strict_types=1);

namespace Varmepris;

/** @param string[] $needs Handles of scripts that must run first. */
function enqueue_script(string $handle, string $file, array $needs = []): void
{
    // A new address for each build gets past every cache.
    $version = hash_file('crc32b', __DIR__ . '/' . $file);
    wp_enqueue_script($handle, plugins_url($file, __FILE__), $needs, $version, true);
}

function enqueue_calculator(): void
{
    enqueue_script('varmepris', 'varmepris.bundle.js');
    // From WordPress 6.3, the rest of the page does not wait for it.
    wp_script_add_data('varmepris', 'strategy', 'async');
}
