<?php

// Usage: php install-wordpress.php FOLDER PASSWORD

declare(strict_types=1);

[, $folder, $secret] = $argv;
define('WP_INSTALLING', true);
// Set before WordPress loads: it sends no mail, and asks no server for anything.
$wp_filter = [
    'pre_wp_mail' => [10 => [['function' => '__return_true', 'accepted_args' => 0]]],
    'pre_http_request' => [10 => [['function' => fn () => new WP_Error('offline'), 'accepted_args' => 0]]],
];
require "$folder/wp-load.php";
require "$folder/wp-admin/includes/upgrade.php";

wp_install('Prøve Fjernvarme', 'administrator', 'administrator@example.invalid', false, '', $secret);
update_option('show_avatars', 0);
foreach (['editor', 'subscriber'] as $role) {
    wp_insert_user(['user_login' => $role, 'user_pass' => $secret, 'role' => $role]);
}
