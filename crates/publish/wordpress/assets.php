<?php

// Loads the plugin's scripts. Only a page that uses a script asks for it, so other pages load nothing.

declare(strict_types=1);

namespace Varmepris;

/** @param string[] $needs The handles of the scripts that must run first. */
function enqueue_script(string $handle, string $file, array $needs = []): void
{
    // Each build gets a new address, so that no cache serves an old script.
    $version = hash_file('crc32b', __DIR__ . '/' . $file);
    wp_enqueue_script($handle, plugins_url($file, __FILE__), $needs, $version, true);
}

/** A page that shows only the price gets the small script. The whole one can show the price too. */
function enqueue_calculator(?string $tool): void
{
    if (wp_script_is('varmepris')) {
        return;
    }
    $isCard = trim($tool ?? '') === 'price';
    $handle = $isCard ? 'varmepris-price' : 'varmepris';
    wp_dequeue_script('varmepris-price');
    enqueue_script($handle, $isCard ? 'varmepris.price.js' : 'varmepris.bundle.js');
    // From WordPress 6.3, the rest of the page does not wait for the script.
    wp_script_add_data($handle, 'strategy', 'async');
}
