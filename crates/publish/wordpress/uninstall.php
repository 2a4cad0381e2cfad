<?php

// Deleting the plugin deletes its tariff, on every site of a network.

declare(strict_types=1);

namespace Varmepris;

defined('WP_UNINSTALL_PLUGIN') || exit;

require_once __DIR__ . '/tariff.php';

delete_option(TARIFF_OPTION);
foreach (is_multisite() ? get_sites(['fields' => 'ids', 'number' => 0]) : [] as $site) {
    delete_blog_option($site, TARIFF_OPTION);
}
