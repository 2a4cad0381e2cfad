<?php

/**
 * Plugin Name: Varmepris
 * Description: Prisberegner for fjernvarme. / A district-heating price calculator.
 * Version: 0.1.1
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT OR Apache-2.0
 * Update URI: false
 */

declare(strict_types=1);

namespace Varmepris;

defined('ABSPATH') || exit;

require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/settings.php';
require_once __DIR__ . '/shortcode.php';
require_once __DIR__ . '/tariff.php';
require_once __DIR__ . '/words.php';

add_action('init', __NAMESPACE__ . '\serve_tariff_if_asked');
add_action('admin_menu', __NAMESPACE__ . '\add_settings_page');
add_action('admin_post_' . SAVE_ACTION, __NAMESPACE__ . '\save_upload');
add_filter('plugin_action_links_' . plugin_basename(__FILE__), __NAMESPACE__ . '\with_settings_link');
add_shortcode('varmepris', __NAMESPACE__ . '\shortcode');
