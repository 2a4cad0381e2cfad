<?php

// Shows the page Settings > Varmepris, where an administrator uploads the tariff.

declare(strict_types=1);

namespace Varmepris;

const CAPABILITY = 'manage_options';
const SAVE_ACTION = 'varmepris_save';
// Each outcome of an upload is a key of WORDS, and has a kind of WordPress notice.
const OUTCOMES = ['saved' => 'success', 'unchecked' => 'error', 'not_saved' => 'error'];

function add_settings_page(): void
{
    add_options_page('Varmepris', 'Varmepris', CAPABILITY, 'varmepris', __NAMESPACE__ . '\show_settings');
}

function settings_address(): string
{
    return admin_url('options-general.php?page=varmepris');
}

function settings_link(string $words): string
{
    return sprintf('<a href="%s">%s</a>', esc_url(settings_address()), esc_html($words));
}

/**
 * @param string[] $links
 * @return string[]
 */
function with_settings_link(array $links): array
{
    return [settings_link(say('settings')), ...array_values($links)];
}

function posted(string $name): string
{
    return is_string($_POST[$name] ?? null) ? wp_unslash($_POST[$name]) : '';
}

/**
 * Stores the tariff that the form sent.
 *
 * The file field has no name, so the browser never sends the file itself. Once the engine has passed
 * the file, settings.js puts its text in the field `checked`.
 */
function save_upload(): void
{
    if (!current_user_can(CAPABILITY)) {
        wp_die(esc_html(say('not_allowed')), '', ['response' => 403]);
    }
    check_admin_referer(SAVE_ACTION);
    $text = (string) base64_decode(posted('checked'), true);
    $outcome = 'unchecked';
    if (looks_like_tariff($text)) {
        $outcome = store_tariff($text, sanitize_file_name(posted('name'))) ? 'saved' : 'not_saved';
    }
    wp_safe_redirect(add_query_arg('outcome', $outcome, settings_address()));
    exit;
}

function show_settings(): void
{
    enqueue_script('varmepris-check', 'varmepris.check.js');
    enqueue_script('varmepris-settings', 'settings.js', ['varmepris-check']);
    $tariff = stored_tariff();
    echo '<div class="wrap"><h1>Varmepris</h1>';
    show_outcome();
    show_upload_form(say($tariff === null ? 'upload' : 'replace'));
    if ($tariff !== null) {
        show_tariff($tariff['name'], $tariff['time']);
    }
    echo '</div>';
}

function show_outcome(): void
{
    $outcome = is_string($_GET['outcome'] ?? null) ? sanitize_key($_GET['outcome']) : '';
    if (isset(OUTCOMES[$outcome])) {
        $kind = esc_attr(OUTCOMES[$outcome]);
        printf('<div id="varmepris-outcome" class="notice notice-%s"><p>%s</p></div>', $kind, esc_html(say($outcome)));
    }
}

function show_upload_form(string $buttonText): void
{
    ?>
    <form id="varmepris-upload" method="post" action="<?= esc_url(admin_url('admin-post.php')) ?>"
        data-lang="<?= esc_attr(language()) ?>" data-refused="<?= esc_attr(say('refused')) ?>"
        data-warned="<?= esc_attr(say('warned')) ?>" data-failed="<?= esc_attr(say('check_failed')) ?>">
        <?php wp_nonce_field(SAVE_ACTION); ?>
        <input type="hidden" name="action" value="<?= esc_attr(SAVE_ACTION) ?>">
        <input type="hidden" name="checked">
        <input type="hidden" name="name">
        <p><?= esc_html(say('intro')) ?></p>
        <p>
            <label for="varmepris-file"><strong><?= esc_html(say('file')) ?></strong></label><br>
            <input id="varmepris-file" type="file" accept=".toml,.txt" required>
        </p>
        <div id="varmepris-diagnostics" role="alert"></div>
        <?php submit_button($buttonText, 'primary', 'save'); ?>
    </form>
    <?php
}

function show_tariff(string $name, int $time): void
{
    $day = wp_date(get_option('date_format'), $time);
    ?>
    <h2><?= esc_html(say('in_use')) ?></h2>
    <p>
        <?= esc_html(sprintf(say('uploaded'), $name, $day)) ?>
        <a href="<?= esc_url(tariff_address()) ?>" download="takst.toml"><?= esc_html(say('download')) ?></a>
    </p>
    <p><?= esc_html(say('how')) ?> <code>[varmepris]</code></p>
    <p><?= esc_html(say('how_card')) ?> <code>[varmepris tool="price"]</code></p>
    <p>
        <?= esc_html(say('how_styled')) ?>
        <code>[varmepris accent="#b4472c" sections="bill connect prices"]</code>
    </p>
    <div class="card" style="max-width: 72em; padding: 1.5em"><?= shortcode(['lang' => language()]) ?></div>
    <?php
}
