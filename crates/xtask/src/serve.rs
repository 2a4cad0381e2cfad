//! Serves a folder on loopback.

use anyhow::{Result, anyhow};
use std::{
    fs,
    path::{Component, Path},
};
use tiny_http::{Header, Response, Server};

pub(crate) fn run(folder: &Path, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port)).map_err(|error| {
        anyhow!("cannot listen on port {port} ({error}). Try `cargo xtask serve 8081`.")
    })?;
    println!("Varmepris is at http://{}/ (Ctrl-C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let response = match read(folder, request.url()) {
            Some((bytes, media_type)) => {
                Response::from_data(bytes).with_header(header("Content-Type", media_type)?)
            }
            None => Response::from_string("Not found").with_status_code(404),
        };
        // A browser that has hung up is no reason to stop.
        request.respond(response.with_header(header("Cache-Control", "no-cache")?)).ok();
    }
    Ok(())
}

fn header(name: &str, value: &str) -> Result<Header> {
    Header::from_bytes(name, value).map_err(|()| anyhow!("bad header {name}"))
}

fn read(folder: &Path, url: &str) -> Option<(Vec<u8>, &'static str)> {
    let name = url.split('?').next()?.trim_start_matches('/');
    let path = Path::new(if name.is_empty() { "index.html" } else { name });
    if !path.components().all(|part| matches!(part, Component::Normal(_))) {
        return None;
    }
    let media_type = match path.extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript",
        "css" => "text/css",
        "wasm" => "application/wasm",
        "json" => "application/json",
        _ => "text/plain; charset=utf-8",
    };
    Some((fs::read(folder.join(path)).ok()?, media_type))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn serves_only_what_is_inside_the_folder() {
        assert!(read(Path::new("src"), "/serve.rs?x=1").is_some());
        assert!(read(Path::new("src"), "/../Cargo.toml").is_none());
    }
}
