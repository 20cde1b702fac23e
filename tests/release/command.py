#!/usr/bin/env python3
"""Tests what a glyphc command asks of its system: pipes, signals, sockets and character sets.

The arguments are the command, as for tests/golden/run.py.
"""
import http.client
import json
import os
import pty
import select
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

PROGRAM = [str(Path(word).absolute()) if Path(word).is_file() else word for word in sys.argv[1:]]
UNDER_WINE = PROGRAM[:1] == ["wine"]
PATIENCE = 30  # seconds
PROJECT = "display: 8x1\nscreens: {home: old}\n"


class InFolder(unittest.TestCase):
    def setUp(self):
        parent = tempfile.TemporaryDirectory()
        self.addCleanup(parent.cleanup)
        self.folder = Path(parent.name) / "my Łódź café"
        self.folder.mkdir()
        self.project = self.folder / "ui.yaml"
        self.project.write_text(PROJECT)

    def run_glyphc(self, *words, **options):
        options = {"input": b"", "stdout": subprocess.PIPE, "cwd": self.folder} | options
        return subprocess.run([*PROGRAM, *words], stderr=subprocess.PIPE, timeout=120, **options)

    def output_of(self, *words, **options):
        done = self.run_glyphc(*words, **options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def start(self, *words, under=(), stdout=subprocess.PIPE):
        # A shell's background jobs ignore SIGINT, and their children would too.
        process = subprocess.Popen(
            ["env", "--default-signal=INT", *under, *PROGRAM, *words], cwd=self.folder,
            env=os.environ | {"TERM": "xterm"}, stdin=subprocess.DEVNULL, stdout=stdout)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def read_until(self, fd, wanted):
        seen = b""
        while wanted not in seen:
            self.assertTrue(select.select([fd], [], [], PATIENCE)[0], f"no {wanted} in {seen}")
            piece = os.read(fd, 4096)
            self.assertTrue(piece, f"no {wanted} in {seen}")
            seen += piece
        return seen


class Streams(InFolder):
    def test_a_large_input_passes_through_a_pipe(self):
        padded = ("# a comment\r\n" * 20000 + PROJECT).encode()
        self.assertEqual(self.output_of("build", "-", "--format", "hex", input=padded),
                         self.output_of("build", "ui.yaml", "--format", "hex"))

    def test_bytes_pass_unchanged(self):
        with_ctrl_z = ("# Ě\r\n" + PROJECT).encode("utf-16")
        self.assertEqual(self.output_of("build", "-", "--format", "hex", input=with_ctrl_z),
                         self.output_of("build", "ui.yaml", "--format", "hex"))

    def test_an_absolute_path_finds_the_files_beside_it(self):
        (self.folder / "dot.pbm").write_text("P1 5 8 " + "1 0 0 0 1 " * 8)
        self.project.write_text("glyphs: {dot: {image: dot.pbm}}\n")
        folder = ("Z:" + str(self.folder)).replace("/", "\\") if UNDER_WINE else str(self.folder)
        separator = "\\" if UNDER_WINE else "/"
        self.output_of("build", f"{folder}{separator}ui.yaml", "-f", "hex",
                       "-o", separator.join([folder, "new", "ui.hex"]), cwd="/")
        self.assertEqual((self.folder / "new/ui.hex").read_bytes(),
                         self.output_of("build", "ui.yaml", "-f", "hex"))

    def test_a_stamp_is_touched_and_a_folder_is_searched(self):
        (self.folder / "src").mkdir()
        (self.folder / "src/żółw.cpp").write_text('auto a = "ż";', encoding="utf-8")
        self.project.write_text("sources: [src]\n")
        (self.folder / "stamp").touch()
        os.utime(self.folder / "stamp", (0, 0))
        self.output_of("build", "ui.yaml", "-o", "ui.h", "--depfile", "ui.d", "--stamp", "stamp")
        self.assertIn("src/żółw.cpp", (self.folder / "ui.d").read_text(encoding="utf-8"))
        self.assertAlmostEqual((self.folder / "stamp").stat().st_mtime, time.time(), delta=60)

    def test_a_full_standard_output_is_a_failure(self):
        with open("/dev/full", "wb") as full:
            self.assertEqual(self.run_glyphc("schema", stdout=full).returncode, 1)

    def test_a_catalog_reads_the_same_in_a_legacy_character_set(self):
        self.project.write_text("catalogs: [pl.po]\n")

        def built(text, charset):
            header = f'msgid ""\nmsgstr "Content-Type: text/plain; charset={charset}\\n"\n'
            (self.folder / "pl.po").write_bytes(
                f'{header}\nmsgid "a"\nmsgstr "{text}"\n'.encode(charset))
            done = self.run_glyphc("build", "ui.yaml")
            return done.stdout, done.stderr

        self.assertNotEqual(built("ż", "UTF-8"), built("ź", "UTF-8"))
        for charset, text in {"latin2": "żółć", "CP1251": "Щука", "KOI8-R": "Щука", "CP852": "řž",
                              "windows-1255": "שלום", "Shift_JIS": "カナ漢", "EUC-JP": "カナ漢",
                              "GBK": "汉字", "Big5": "漢字", "EUC-KR": "한글"}.items():
            with self.subTest(charset):
                self.assertEqual(built(text, charset), built(text, "UTF-8"))


class Watch(InFolder):
    def test_every_change_is_seen_until_ctrl_c(self):
        process = self.start("preview", "ui.yaml", "--watch")
        for name in ("home", "next", "last"):  # of one size, and within a second
            self.project.write_text(PROJECT.replace("home", name))
            self.read_until(process.stdout.fileno(), name.encode())
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(PATIENCE), 0)

    @unittest.skipIf(UNDER_WINE, "Wine puts a console of its own in between")
    def test_a_terminal_is_redrawn(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        process = self.start("preview", "ui.yaml", "--watch", stdout=theirs)
        self.assertIn("▀".encode(), self.read_until(ours, b"Ctrl+C stops"))
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(PATIENCE), 0)


class Studio(InFolder):
    def serve(self, under=()):
        self.process = self.start("studio", "ui.yaml", "--no-open", under=under)
        url = self.read_until(self.process.stdout.fileno(), b"\n").decode()
        self.port = int(url.removeprefix("http://127.0.0.1:").strip("/\n"))

    def request(self, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        self.addCleanup(connection.close)
        connection.request("GET" if body is None else "POST", path, body,
                           {"Content-Type": "application/json"} | headers)
        return connection.getresponse()

    def save(self, text):
        stored = json.load(self.request("/api/project"))
        return self.request("/api/save", json.dumps(stored | {"text": text}).encode())

    def test_the_page_is_served_until_ctrl_c(self):
        self.serve()
        page = self.request("/?a=b")
        self.assertIn(b"<html", page.read())
        self.assertIn("img-src 'self' data: blob:", page.headers["Content-Security-Policy"])
        second = self.run_glyphc("studio", "ui.yaml", "--no-open", f"--port={self.port}")
        self.assertIn(b"cannot listen", second.stderr)
        self.process.send_signal(signal.SIGINT)
        self.process.wait(PATIENCE)

    def test_the_page_has_its_files_in_every_folder(self):
        page = Path(__file__).resolve().parents[2] / "tools/studio/page"
        self.serve()
        for file in [page / "index.html", *page.glob("*/**/*.*")]:
            self.assertEqual(self.request(f"/{file.relative_to(page)}").read(), file.read_bytes())

    def test_only_its_own_page_is_answered(self):
        self.serve()
        self.assertEqual(self.request("/api/project", Host="example.test").status, 403)
        self.assertEqual(self.request("/api/project", Origin="http://example.test").status, 403)
        self.assertEqual(self.request("/api/save", b"", **{"Content-Type": "a/b"}).status, 415)
        self.assertEqual(self.request("/api/compile", b" " * (65 << 20)).status, 413)
        self.assertEqual(self.request("/../../../fonts/displays.txt").status, 404)

    def test_nothing_outside_the_folder_is_read(self):
        (self.folder / "own.rom").write_text("own line\n")
        (self.folder.parent / "secret.rom").write_text("top secret\n")
        self.serve()
        for path, finding in ("own.rom", b"'own' is not"), ("../secret.rom", b"nothing outside"):
            body = json.dumps({"text": f"display: {{rom: {path}}}"}).encode()
            self.assertIn(finding, self.request("/api/compile", body).read())

    def test_a_save_keeps_the_encoding(self):
        self.project.write_bytes("\ufeff# é🔔\r\n".encode("utf-16-be"))
        self.serve()
        self.assertEqual(self.save("# é🔔\n# ż🔕\n").status, 200)
        self.assertEqual(self.project.read_bytes().decode("utf-16-be"), "\ufeff# é🔔\r\n# ż🔕\r\n")

    def check_refusal(self, why):
        reply = self.save(PROJECT + "# more\n" * 2000)
        self.assertEqual(reply.status, 422)
        self.assertIn(why, json.load(reply)["error"])
        self.assertEqual(self.project.read_text(), PROJECT)
        self.assertEqual(list(self.folder.iterdir()), [self.project])

    @unittest.skipIf(UNDER_WINE, "the limit would be Wine's too")
    def test_a_save_without_room_leaves_the_file_whole(self):
        self.serve(under=["prlimit", "--fsize=4096"])
        self.check_refusal("too large")

    @unittest.skipIf(UNDER_WINE, "Wine's server opens the files")
    def test_a_save_without_permission_leaves_the_file_whole(self):
        self.folder.chmod(0o555)
        self.serve(under=["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else [])
        self.check_refusal("Permission denied")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
