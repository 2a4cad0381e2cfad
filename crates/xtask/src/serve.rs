//! Serves `dist/` on loopback.

use anyhow::{Context, Result, anyhow};
use std::{
    fs,
    path::{Component, Path, PathBuf},
};
use tiny_http::{Header, Response, Server};

pub(crate) fn parse_port(port: &str) -> Result<u16> {
    port.parse().context("the port must be a number, such as 8080")
}

/// Serves until it is stopped. `refresh` is called before each HTML page is read, and an error
/// from it is shown in the page's place.
pub(crate) fn run(port: u16, mut refresh: impl FnMut() -> Result<()>) -> Result<()> {
    let server = Server::http(("127.0.0.1", port)).map_err(|error| {
        anyhow!("cannot listen on port {port} ({error}). Try `cargo xtask serve 8081`.")
    })?;
    println!("Varmepris is at http://{}/ (Ctrl-C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let is_page = file_name(request.url()).ends_with(".html");
        let refreshed = if is_page { refresh() } else { Ok(()) };
        let as_folder = format!("/{}/", file_name(request.url()));
        let response = match (refreshed, read(Path::new("dist"), request.url())) {
            (Err(error), _) => Response::from_string(error.to_string()).with_status_code(500),
            (Ok(()), None) if read(Path::new("dist"), &as_folder).is_some() => {
                Response::from_string("")
                    .with_status_code(301)
                    .with_header(header("Location", &as_folder)?)
            }
            (Ok(()), None) => Response::from_string("Not found").with_status_code(404),
            (Ok(()), Some(file)) => Response::from_data(file.bytes)
                .with_header(header("Content-Type", file.media_type)?),
        };
        // A browser that has hung up is no reason to stop.
        request.respond(response.with_header(header("Cache-Control", "no-cache")?)).ok();
    }
    Ok(())
}

fn header(name: &str, value: &str) -> Result<Header> {
    Header::from_bytes(name, value).map_err(|()| anyhow!("bad header {name}"))
}

fn file_name(url: &str) -> String {
    let path = url.split('?').next().unwrap_or_default();
    let index = if path.ends_with('/') { "index.html" } else { "" };
    [path.trim_start_matches('/'), index].concat()
}

struct File {
    bytes: Vec<u8>,
    media_type: &'static str,
}

fn read(folder: &Path, url: &str) -> Option<File> {
    let path = PathBuf::from(file_name(url));
    if !path.components().all(|component| matches!(component, Component::Normal(_))) {
        return None;
    }
    let media_type = match path.extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript",
        "css" => "text/css",
        "wasm" => "application/wasm",
        "svg" => "image/svg+xml",
        "json" => "application/json",
        _ => "text/plain; charset=utf-8",
    };
    let bytes = fs::read(folder.join(path)).ok()?;
    Some(File { bytes, media_type })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn serves_only_what_is_inside_the_folder() {
        assert!(read(Path::new("src"), "/serve.rs?x=1").is_some());
        assert!(read(Path::new("src"), "/../Cargo.toml").is_none());
        assert_eq!([file_name("/"), file_name("/a/?x=1")], ["index.html", "a/index.html"]);
    }
}
