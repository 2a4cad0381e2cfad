<?php

// Shows the shortcode [varmepris], which takes the element's attributes and `accent`.

declare(strict_types=1);

namespace Varmepris;

const ADDRESS_ATTRIBUTES = ['tariff', 'next-tariff'];
const TEXT_ATTRIBUTES = ['lang', 'values', 'sections', 'tool', 'prices-on', 'loading'];

/** @param array<string, string>|string $given Before WordPress 6.5, this is an empty string if there are none. */
function shortcode($given): string
{
    $defaults = array_fill_keys([...ADDRESS_ATTRIBUTES, ...TEXT_ATTRIBUTES, 'accent'], null);
    $attributes = shortcode_atts($defaults, (array) $given, 'varmepris');
    if ($attributes['tariff'] === null && stored_tariff() === null) {
        return current_user_can(CAPABILITY) ? '<p>' . settings_link(say('no_tariff')) . '</p>' : '';
    }
    $attributes['tariff'] ??= tariff_address();

    $colour = sanitize_hex_color('#' . ltrim($attributes['accent'] ?? '', '#'));
    unset($attributes['accent']);
    // The element is a block even before its script runs, so that the theme lays out the fallback sentence too.
    $attributes['style'] = 'display: block' . ($colour ? "; --varmepris-accent: $colour" : '');

    $html = '';
    foreach (array_filter($attributes, 'is_string') as $name => $value) {
        $escaped = in_array($name, ADDRESS_ATTRIBUTES, true) ? escaped_address($value) : esc_attr($value);
        $html .= sprintf(' %s="%s"', esc_attr($name), $escaped);
    }
    enqueue_calculator($attributes['tool']);
    $sentence = say('no_script', $attributes['lang'] ?? get_locale());
    return sprintf('<varmepris-calculator%s>%s</varmepris-calculator>', $html, esc_html($sentence));
}

/**
 * WordPress takes the first folder of "takster/a.toml" for a host, and even the dot of "./takster/a.toml".
 * So a relative address is escaped as a path from the root, and gets its dot afterwards.
 */
function escaped_address(string $address): string
{
    $isRelative = preg_match('~^([a-z][a-z0-9+.-]*:|[/?#]|$)~i', trim($address)) !== 1;
    if ($isRelative) {
        return '.' . esc_url('/' . trim($address));
    }
    return esc_url($address, ['http', 'https']);
}
