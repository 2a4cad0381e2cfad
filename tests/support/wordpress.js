// A real WordPress on loopback, from the Debian packages that xtask has unpacked. It reaches no other host.

import { existsSync } from "node:fs";
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { aboutBuild } from "../../web/build/about.js";
import { freePort, run, serve } from "./processes.js";
import { mustSkip } from "./programs.js";

const UNPACKED = "target/wordpress/usr/share";

export const PASSWORD = "only-for-this-test";
export const lacksWordPress = () =>
  mustSkip("php", "mariadbd") || (!process.env.CI && !existsSync(UNPACKED));

async function startDatabase(folder) {
  const socket = join(folder, "db.sock");
  const common = [
    "--no-defaults",
    `--datadir=${join(folder, "db")}`,
    `--user=${userInfo().username}`,
  ];
  run("mariadb-install-db", [
    ...common,
    "--auth-root-authentication-method=normal",
    "--skip-test-db",
  ]);
  const stop = await serve("mariadbd", [...common, "--skip-networking", `--socket=${socket}`], () =>
    existsSync(socket),
  );
  const query = (sql) =>
    run("mariadb", [
      "--no-defaults",
      `--socket=${socket}`,
      "--user=root",
      "--skip-column-names",
      "--execute",
      sql,
    ]);
  return { socket, query, stop };
}

function configuration(socket, origin) {
  const constants = {
    DB_NAME: "wordpress",
    DB_USER: "root",
    DB_PASSWORD: "",
    DB_HOST: `localhost:${socket}`,
    DB_CHARSET: "utf8mb4",
    WP_HOME: origin,
    WP_SITEURL: origin,
    FS_METHOD: "direct",
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    WP_DEBUG: true,
    WP_DEBUG_LOG: true,
    WP_DEBUG_DISPLAY: false,
  };
  const defined = Object.entries(constants).map(
    ([name, value]) => `define("${name}", ${JSON.stringify(value)});`,
  );
  return `<?php\n${defined.join("\n")}\n$table_prefix = "wp_";\nrequire_once ABSPATH . "wp-settings.php";\n`;
}

/** Starts a site that has the users `administrator`, `editor` and `subscriber`. */
export async function startWordPress() {
  // A socket's path must be short.
  const folder = await mkdtemp(join(tmpdir(), "varmepris-"));
  const stops = [() => rm(folder, { recursive: true })];
  const close = async () => {
    for (const stop of stops) await stop();
  };
  try {
    const root = join(folder, "share/wordpress");
    const origin = `http://127.0.0.1:${await freePort()}`;
    await cp(UNPACKED, join(folder, "share"), { recursive: true, verbatimSymlinks: true });
    await rm(join(root, ".htaccess"), { force: true });
    await mkdir(join(root, "wp-content/plugins"), { recursive: true });
    const database = await startDatabase(folder);
    stops.unshift(database.stop);
    database.query("create database wordpress");
    await writeFile(join(root, "wp-config.php"), configuration(database.socket, origin));
    run("php", ["tests/support/install-wordpress.php", root, PASSWORD]);
    // The plugin that ships must fit PHP's usual limit, but that of the quick build is three times as large.
    const limit = aboutBuild().isQuick ? ["-d", "upload_max_filesize=8M"] : [];
    const words = [...limit, "-S", new URL(origin).host, "-t", root];
    stops.unshift(
      await serve("php", words, () => fetch(`${origin}/readme.html`), {
        PHP_CLI_SERVER_WORKERS: "4",
      }),
    );
    const log = () => readFile(join(root, "wp-content/debug.log"), "utf8").catch(() => "");
    return { origin, root, log, close, query: (sql) => database.query(`use wordpress; ${sql}`) };
  } catch (error) {
    await close();
    throw error;
  }
}
