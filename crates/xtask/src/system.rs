//! Programs that come from the system's own packages.

use crate::{
    jobs::SharedStep,
    shell::{command, find, node, output, run},
};
use anyhow::{Result, bail};
use std::{
    env, fs,
    path::Path,
    sync::{Mutex, PoisonError},
};

/// Something to install, and how each system installs it.
struct Wanted {
    /// The names of Debian's packages.
    debian: &'static [&'static str],
    /// The command that installs it on macOS, or nothing if there is none.
    mac: &'static str,
    /// The command that installs it on Windows, or nothing if there is none.
    windows: &'static str,
}

const fn on_debian(debian: &'static [&'static str]) -> Wanted {
    Wanted { debian, mac: "", windows: "" }
}

const C_COMPILER: Wanted =
    Wanted { debian: &["build-essential"], mac: "xcode-select --install", windows: "" };
const CHROMIUM: Wanted = Wanted {
    debian: &["chromium"],
    mac: "brew install --cask google-chrome",
    windows: "winget install Google.Chrome",
};
const HEADLESS_SHELL: Wanted = on_debian(&["chromium-headless-shell"]);
const FIREFOX: Wanted = Wanted {
    debian: &["firefox-esr"],
    mac: "brew install --cask firefox",
    windows: "winget install Mozilla.Firefox",
};
const PHP_LINTER: Wanted = Wanted {
    debian: &["php-cli", "php-xml", "php-codesniffer"],
    mac: "brew install php-code-sniffer",
    windows: "",
};
const WEBKIT: Wanted = on_debian(&["webkit2gtk-driver", "xvfb", "xauth"]);
const WORDPRESS_HOST: Wanted = on_debian(&[
    "php-cli",
    "php-mysql",
    "php-xml",
    "php-mbstring",
    "mariadb-server-core",
    "mariadb-client-core",
]);
/// These are only unpacked, since installing them would bring in a web server. WordPress has
/// symbolic links into the last two.
const WORDPRESS: [&str; 4] =
    ["wordpress", "wordpress-theme-twentytwentythree", "libjs-underscore", "php-getid3"];

const APT_INSTALL: [&str; 4] = ["install", "--yes", "--no-remove", "--no-install-recommends"];

/// Makes sure of a C compiler, which wasm-pack needs. On Windows, Rust's installer brings one.
pub(crate) fn c_compiler() -> Result<()> {
    if cfg!(windows) || env::var_os("CC").is_some() || find("cc").is_some() {
        return Ok(());
    }
    install(&C_COMPILER, "Building wasm-pack needs a C compiler")
}

pub(crate) fn chromium() -> Result<()> {
    browser("chromium", &CHROMIUM)
}

pub(crate) fn test_browsers() -> Result<()> {
    // The headless shell only saves time, so the whole browser will do where it cannot be had.
    let has_shell =
        install(&HEADLESS_SHELL, "The tests are quickest in the headless shell").is_ok();
    if !has_shell {
        chromium()?;
    }
    browser("firefox", &FIREFOX)
}

fn browser(name: &str, wanted: &Wanted) -> Result<()> {
    if output(node().args(["tests/support/programs.js", name])).is_some() {
        return Ok(());
    }
    let variable = name.to_uppercase();
    install(wanted, &format!("The tests need {name}, installed or named in {variable}"))
}

/// Installs `phpcs` where that can be done, and returns whether it is there.
pub(crate) fn php_linter() -> Result<bool> {
    if find("phpcs").is_some() {
        return Ok(true);
    }
    optional(install(&PHP_LINTER, "PHP is linted by phpcs"))
}

/// Sets up WebKit and WordPress where that can be done. Elsewhere their tests skip themselves.
pub(crate) fn real_hosts() -> Result<()> {
    optional(install(&WEBKIT, "Safari's engine is tested with Debian's WebKitGTK"))?;
    let host = install(&WORDPRESS_HOST, "The WordPress test needs Debian's PHP and MariaDB");
    optional(host.and_then(|()| unpack_wordpress()))?;
    Ok(())
}

/// Returns whether a set-up succeeded that not every system can do. Only in CI is its failure an
/// error.
fn optional(set_up: Result<()>) -> Result<bool> {
    match set_up {
        Err(why) if env::var_os("CI").is_none() => {
            eprintln!("Skipped: {why}");
            Ok(false)
        }
        other => other.map(|()| true),
    }
}

fn unpack_wordpress() -> Result<()> {
    let done = Path::new("target/wordpress");
    let staged = Path::new("target/wordpress.new");
    if done.exists() {
        return Ok(());
    }
    fs::remove_dir_all(staged).ok();
    fs::create_dir_all(staged)?;
    if is_root() {
        update_package_lists()?;
    }
    run(command("apt-get").arg("download").args(WORDPRESS).current_dir(staged))?;
    for package in fs::read_dir(staged)?.collect::<Result<Vec<_>, _>>()? {
        run(command("dpkg-deb").arg("--extract").arg(package.path()).arg(staged))?;
        fs::remove_file(package.path())?;
    }
    Ok(fs::rename(staged, done)?)
}

pub(crate) fn debian_packages(packages: &'static [&'static str], why: &str) -> Result<()> {
    install(&on_debian(packages), why)
}

fn update_package_lists() -> Result<()> {
    static UPDATE: SharedStep = SharedStep::new();
    UPDATE.ensure(|| run(command("apt-get").arg("update")))
}

fn is_installed(package: &str) -> bool {
    let query = ["--show", "--showformat=${db:Status-Status}", package];
    output(command("dpkg-query").args(query)).as_deref() == Some("installed")
}

fn is_root() -> bool {
    output(command("id").arg("-u")).as_deref() == Some("0")
}

/// Installs the packages when run as root on Debian. Anyone else gets an error with the command.
fn install(wanted: &Wanted, why: &str) -> Result<()> {
    if wanted.debian.iter().all(|package| is_installed(package)) {
        return Ok(());
    }
    let has_apt = find("apt-get").is_some();
    if !has_apt || !is_root() {
        bail!("{why}.{}", advice(wanted, env::consts::OS, has_apt));
    }
    eprintln!("{why}. Running as root, so installing: {}", wanted.debian.join(" "));
    // apt refuses to run while another apt does.
    static APT: Mutex<()> = Mutex::new(());
    let _only_apt = APT.lock().unwrap_or_else(PoisonError::into_inner);
    update_package_lists()?;
    run(command("apt-get")
        .args(APT_INSTALL)
        .args(wanted.debian)
        .env("DEBIAN_FRONTEND", "noninteractive"))
}

fn advice(wanted: &Wanted, system: &str, has_apt: bool) -> String {
    let line = match system {
        "macos" => wanted.mac.to_owned(),
        "windows" => wanted.windows.to_owned(),
        _ if has_apt => {
            format!("sudo apt-get {} {}", APT_INSTALL.join(" "), wanted.debian.join(" "))
        }
        _ => String::new(),
    };
    if line.is_empty() { line } else { format!(" Run:\n  {line}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_system_with_apt_is_told_to_run_it() {
        assert!(advice(&FIREFOX, "linux", true).ends_with("--no-install-recommends firefox-esr"));
        assert_eq!(advice(&FIREFOX, "macos", false), " Run:\n  brew install --cask firefox");
        assert_eq!(advice(&FIREFOX, "windows", false), " Run:\n  winget install Mozilla.Firefox");
        assert_eq!(advice(&FIREFOX, "linux", false), "");
        assert_eq!(advice(&WEBKIT, "macos", false), "");
    }
}
