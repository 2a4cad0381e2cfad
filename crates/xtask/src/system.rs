//! Programs that come from the system's own packages.

use crate::shell::{command, find, node, output, run};
use anyhow::{Result, bail};
use std::{env, fs, path::Path};

/// Something to install, by each system's name for it.
struct Wanted {
    debian: &'static [&'static str],
    /// Whole commands. Empty where there is none to give.
    mac: &'static str,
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
/// Unpacked and not installed, which would bring a web server. WordPress has links into the last two.
const WORDPRESS: [&str; 4] =
    ["wordpress", "wordpress-theme-twentytwentythree", "libjs-underscore", "php-getid3"];

const APT_INSTALL: [&str; 4] = ["install", "--yes", "--no-remove", "--no-install-recommends"];

/// wasm-pack has parts in C. On Windows, Rust's own installer brings the compiler.
pub(crate) fn c_compiler() -> Result<()> {
    if cfg!(windows) || env::var_os("CC").is_some() || find("cc").is_some() {
        return Ok(());
    }
    install(&C_COMPILER, "Building wasm-pack needs a C compiler")
}

pub(crate) fn browsers() -> Result<()> {
    for (name, wanted) in [("chromium", CHROMIUM), ("firefox", FIREFOX)] {
        if output(node().args(["tests/support/programs.js", name])).is_none() {
            let variable = name.to_uppercase();
            install(&wanted, &format!("The tests need {name}, installed or named in {variable}"))?;
        }
    }
    Ok(())
}

/// Returns whether `phpcs` is there.
pub(crate) fn php_linter() -> Result<bool> {
    optional(
        find("phpcs").map_or_else(|| install(&PHP_LINTER, "PHP is linted by phpcs"), |_| Ok(())),
    )
}

/// Their tests skip themselves where these are missing.
pub(crate) fn real_hosts() -> Result<()> {
    optional(install(&WEBKIT, "Safari's engine is tested with Debian's WebKitGTK"))?;
    let host = install(&WORDPRESS_HOST, "The WordPress test needs Debian's PHP and MariaDB");
    optional(host.and_then(|()| unpack_wordpress())).map(drop)
}

/// What only some systems can install holds nobody up. CI must have it all.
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
    let (done, staged) = (Path::new("target/wordpress"), Path::new("target/wordpress.new"));
    if done.exists() {
        return Ok(());
    }
    fs::remove_dir_all(staged).ok();
    fs::create_dir_all(staged)?;
    if is_root() {
        run(command("apt-get").arg("update"))?;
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

fn is_root() -> bool {
    output(command("id").arg("-u")).as_deref() == Some("0")
}

/// Installs only as root on Debian, and says so first. Anyone else is given the command.
fn install(wanted: &Wanted, why: &str) -> Result<()> {
    let is_installed = |package: &&str| {
        output(command("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]))
            .as_deref()
            == Some("installed")
    };
    if wanted.debian.iter().all(is_installed) {
        return Ok(());
    }
    let has_apt = find("apt-get").is_some();
    if !has_apt || !is_root() {
        bail!("{why}.{}", advice(wanted, env::consts::OS, has_apt));
    }
    eprintln!("{why}. Running as root, so installing: {}", wanted.debian.join(" "));
    run(command("apt-get").arg("update"))?;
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
