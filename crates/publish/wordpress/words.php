<?php

// Holds all that the plugin says. Each message is in Danish and then in English.

declare(strict_types=1);

namespace Varmepris;

const WORDS = [
    'settings' => ['Indstillinger', 'Settings'],
    'intro' => [
        'Vælg takstfilen fra Varmepris. Den tjekkes, før den kommer på hjemmesiden.',
        'Choose the tariff file from Varmepris. It is checked before it goes on the website.',
    ],
    'file' => ['Takstfil (.toml)', 'Tariff file (.toml)'],
    'upload' => ['Upload taksten', 'Upload the tariff'],
    'replace' => ['Erstat taksten', 'Replace the tariff'],
    'saved' => ['Taksten er gemt og gælder nu på hjemmesiden.', 'The tariff is saved, and is now live.'],
    'refused' => [
        'Filen kan ikke bruges, og intet er ændret. Åbn den i Varmepris, og ret dette:',
        'The file cannot be used, and nothing has changed. Open it in Varmepris, and mend this:',
    ],
    'warned' => ['Filen kan bruges, men se først på dette:', 'The file can be used, but look at this first:'],
    'check_failed' => [
        'Filen kunne ikke tjekkes, og intet er ændret. Vælg den igen, eller prøv en nyere browser.',
        'The file could not be checked, and nothing has changed. Choose it again, or try a newer browser.',
    ],
    'unchecked' => [
        'Filen blev ikke tjekket, og intet er ændret. Slå JavaScript til, og vælg filen igen.',
        'The file was not checked, and nothing has changed. Turn on JavaScript, and choose the file again.',
    ],
    'not_saved' => [
        'Databasen tog ikke imod taksten, og intet er ændret. Prøv igen.',
        'The database did not take the tariff, and nothing has changed. Try again.',
    ],
    'not_allowed' => ['Kun en administrator kan ændre taksten.', 'Only an administrator can change the tariff.'],
    'in_use' => ['Taksten på hjemmesiden', 'The tariff on the website'],
    'uploaded' => ['%1$s, uploadet %2$s.', '%1$s, uploaded %2$s.'],
    'download' => ['Hent filen', 'Download the file'],
    'how' => ['Skriv dette på en side:', 'Write this on a page:'],
    'how_card' => ['Kun prisen, fx på forsiden:', 'Only the price, as for a front page:'],
    'how_styled' => ['Med egen farve og færre afsnit:', 'With your own colour and fewer sections:'],
    'no_tariff' => [
        'Upload en takst under Indstillinger > Varmepris.',
        'Upload a tariff under Settings > Varmepris.',
    ],
    'no_script' => [
        'Her vises prisberegneren. Kommer den ikke frem, så tillad scripts på siden, eller prøv en nyere browser.',
        'The price calculator goes here. If it does not appear, allow scripts on this page, or try a newer browser.',
    ],
];

/** Returns `da` or `en` for the given locale, or else for the present reader's. */
function language(?string $locale = null): string
{
    return preg_match('/^d[ak]([-_]|$)/i', $locale ?? determine_locale()) === 1 ? 'da' : 'en';
}

function say(string $key, ?string $locale = null): string
{
    return WORDS[$key][language($locale) === 'da' ? 0 : 1];
}
