import hashlib
import json
import re
import zipfile

from browser import PageTest, desktop, link

LINE = "bresenham --from 0,0 --to 9,4"
TITLE = "</pre></title></script><script>window.broken = 1</script><img src=x onerror='window.broken = 1'> &amp; <!--"
LESSON = f'version = 1\ntitle = """{TITLE}"""\n\n[[slide]]\ntitle = """{TITLE}"""\nproblem = "{LINE}"\nstep = 4\n'


class Files(PageTest):
    def test_a_csv_download_has_the_bytes_of_the_desktop_with_a_worker_and_without(self):
        for before in [None, "Worker = undefined"]:
            self.visit(link(LINE), before=before)
            self.click(1315, 22)
            file = self.downloaded(lambda: self.press("Enter"))
            self.assertEqual((file.name, file.read_bytes()), ("bresenham.csv", desktop("table", LINE, "--format", "csv")))

    def test_worksheets_are_a_zip_of_the_files_of_the_desktop(self):
        self.visit(link(LINE))
        self.click(30, 22)
        self.click(100, 278)
        archive = zipfile.ZipFile(self.downloaded(lambda: self.press("Enter")))
        seed = re.search(r"seed (\d+)", archive.read("key.html").decode())[1]
        desktop("worksheet", "bresenham", "--count", "6", "--level", "1", "--random-seed", seed, "--out-dir", self.folder / "own")
        own = {path.name: path.read_bytes() for path in (self.folder / "own").iterdir()}
        self.assertEqual({name: archive.read(name) for name in archive.namelist()}, own)

    def test_a_chosen_lesson_travels_in_a_copy_of_the_page_and_its_title_stays_text(self):
        (self.folder / "week.toml").write_text(LESSON)
        self.visit()
        self.press("l")
        with self.page.expect_file_chooser() as chooser:
            self.press("Enter")
        chooser.value.set_files(self.folder / "week.toml")
        self.says("Step 4")
        self.click(30, 22)
        copy = self.downloaded(lambda: self.click(100, 193))

        self.visit(file=copy)
        self.says("Step 4. Plot (4, 2)")
        self.assertEqual(self.page.title(), f"{TITLE} · Pixelstep")
        self.assertIsNone(self.page.evaluate("window.broken ?? document.querySelector('img')"))
        self.press("ArrowRight")
        self.has_address(title=TITLE, step="5")
        self.click(30, 22)
        self.assertIn(f'title = """{TITLE}"""', self.downloaded(lambda: self.click(100, 141)).read_text())

    def test_a_dropped_class_gives_the_gradebook_of_the_desktop(self):
        problems, uploads = self.folder / "problems.txt", self.folder / "class.zip"
        problems.write_text(LINE + "\n")
        with zipfile.ZipFile(uploads, "w") as archive:
            archive.writestr("studenta_501_9007_lines.csv", desktop("table", LINE, "--format", "csv"))
            archive.writestr("studentb_502_9008_photo.jpg", "no table")
        self.visit()
        for file in (problems, uploads):
            self.drop(file.name, list(file.read_bytes()))
            self.page.wait_for_timeout(300)
            self.settle()
        self.click(1078, 215)
        book = self.downloaded(lambda: self.press("Enter"))
        self.assertEqual(book.read_bytes(), desktop("grade", "--problems", problems, uploads, "--format", "xlsx"))

    def test_a_dropped_program_is_not_run(self):
        self.visit()
        self.drop("lab.c", "int main() {}")
        self.says("cannot run a program")

    def test_a_dropped_table_is_marked_and_one_too_large_is_refused(self):
        self.visit(link(LINE))
        self.drop("mine.csv", desktop("table", LINE, "--format", "csv").decode())
        self.has_address(mode="check")
        self.wait_until(lambda: "mine.csv" in self.stored("homework"))
        self.drop("large.csv", "1,2\n" * 300_000)
        self.says("larger than the limit of 1 MB")


# Fills an order as the page's worker does, and gives the file's digest.
FILL = """async (order) => {
    if (!window.module) {
        const decoded = (id) => Uint8Array.from(atob(document.getElementById(id).textContent), (c) => c.charCodeAt(0));
        const instance = unpacker();
        await instance({ module_or_path: decoded("unpacking") });
        window.module = await WebAssembly.compile(instance.unpack(decoded("packed")));
    }
    let file, outcome;
    const hex = (byte) => byte.toString(16).padStart(2, "0");
    const host = { order: () => order, report() {}, download: (_, bytes) => (file = bytes.slice()), finish: (_, text) => (outcome = text) };
    await program(host)({ module_or_path: window.module });
    return file ? [...new Uint8Array(await crypto.subtle.digest("SHA-256", file))].map(hex).join("") : outcome;
}"""
NUMBERS = {"notation": "decimal", "precision": 6, "decimal_comma": False}
SELECTION = {"side": None, "columns": [], "numbers": NUMBERS, "explain": True, "symbols": {}}
OPTIONS = {"step": None, "cell_size": None, "voice": {"numbers": {**NUMBERS, "precision": 3}, "y_down": False, "symbols": {}}}


class EveryExample(PageTest):
    def test_exports_have_the_bytes_of_the_desktop(self):
        self.visit()
        ids = [line.split()[0] for line in desktop("list").decode().splitlines()]
        problems = [it for id in ids for it in re.findall(rf"  ({id}(?: .*)?)$", desktop("list", id).decode().split("Examples:")[1], re.M)]
        self.assertGreater(len(problems), 4 * len(ids))
        # Explained, its two million rows are past the page's limit for a download.
        problems.remove("frame-buffer --size 1920,1080 --bits-per-pixel 24")
        # Each example as CSV and SVG, and in one of the other formats by turns.
        others = ["Xlsx", "Png", "Json", "Tikz", "Latex", "Gif", "Markdown", "Tsv", "Text"]
        for number, problem in enumerate(problems):
            for format in ["Csv", "Svg", others[number % len(others)]]:
                if format in ["Svg", "Png", "Tikz", "Gif"]:
                    product, command = {"Figure": [format, OPTIONS]}, ["draw"]
                else:
                    product, command = {"Table": [{"Csv": "plain"} if format == "Csv" else format, SELECTION]}, ["table", "--explain"]
                own = desktop(command[0], problem, *command[1:], "--format", format.lower())
                with self.subTest(problem=problem, format=format):
                    order = json.dumps({"problem": problem, "product": product, "path": "file"})
                    self.assertEqual(self.page.evaluate(FILL, order), hashlib.sha256(own).hexdigest())
