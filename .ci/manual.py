"""Runs the commands of the manual, and redraws the walk-through from what they give. Start it through .ci/manual."""

import base64
import json
import os
import re
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
WALKTHROUGH = "docs/walkthrough.md"
# A block of commands, and perhaps straight after it what they print.
BLOCK = re.compile(r"```(?P<language>sh|python)\n(?P<code>.*?)```\n(?:\n```text\n(?P<output>.*?)```\n)?", re.DOTALL)
# For each picture the report, and the start of the name under which that offers the chart.
CHARTS = {
    "trace": ("with-atp", "trace-01"),
    "evidence": ("with-atp", "evidence-against"),
    "molecules": ("with-atp", "molecules-ranked"),
    "cycle": ("with-atp", "hmm-net-flux"),
    "plan": ("with-atp-plan", ""),
}


def execute(language: str, code: str, folder: Path) -> str:
    command = ["sh", "-ec", code] if language == "sh" else [sys.executable, "-W", "error::RuntimeWarning", "-c", code]
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        sys.exit(f"{code}\nfailed:\n{done.stdout}{done.stderr}")
    return done.stdout


def dead_links(home: Path) -> list[str]:
    dead = []
    for page in [home / "README.md", *(home / "docs").glob("**/*.md")]:
        if page.is_relative_to(home / "docs/api"):
            continue
        for path, anchor in re.findall(r'(?:\]\(|src=")(?!\w+:)([^)"#]*)#?([^)"]*)', prose(page)):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                dead.append(f"{page.relative_to(home)}: dead link to {path}{anchor and '#'}{anchor}")
    return dead


def prose(page: Path) -> str:
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page: Path) -> list[str]:
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", prose(page))]


def verdict(home: Path) -> dict:
    return json.loads((home / "results/with-atp/results.json").read_text(encoding="utf-8"))["verdict"]


def follow(home: Path) -> None:
    if dead := dead_links(home):
        sys.exit("\n".join(dead))
    for page in ("README.md", WALKTHROUGH):
        for block in BLOCK.finditer((home / page).read_text(encoding="utf-8")):
            # That one is for a checkout, where it has run before this check.
            execute(block["language"], re.sub(r"(?m)^mvn verify.*", "", block["code"]), home)
    found = verdict(home)
    if (found["finding"], found["control"]["finding"]) != ("irreversible", "not-detected"):
        sys.exit(f"the walk-through no longer leads to its sentence: {found['sentence']}")
    cells = json.loads((home / "docs/walkthrough.ipynb").read_text(encoding="utf-8"))["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    if found["sentence"] not in execute("python", code, home / "docs"):
        sys.exit("the notebook and the walk-through come to different verdicts")


def redraw(scratch: Path) -> None:
    for name in ("timearrow", "scenarios"):
        (scratch / name).symlink_to(CHECKOUT / name)

    def with_output(block: re.Match) -> str:
        output = execute(block["language"], block["code"], scratch).strip("\n")
        return block[0] if block["output"] is None else block[0][:block.start("output") - block.start()] + output + "\n```\n"

    page = CHECKOUT / WALKTHROUGH
    text = BLOCK.sub(with_output, page.read_text(encoding="utf-8"))
    p_value, limit = re.search(r"\(p ([=<] [^)]+)\).*?at least ([\d.]+)", verdict(scratch)["sentence"]).groups()
    text = re.sub(r"(?m)^(>.*\bp )[=<] [^,)]+", rf"\g<1>{p_value}", text)
    page.write_text(re.sub(r"(?m)^(>.*at least )[\d.]+", rf"\g<1>{limit}", text), encoding="utf-8")
    pictures = CHECKOUT / "docs/pictures"
    for name, (run, chart) in CHARTS.items():
        report = (scratch / "results" / run / "report.html").read_text(encoding="utf-8")
        encoded = re.search(rf'download="{chart}[^"]*" href="data:image/svg\+xml;base64,([^"]+)', report)[1]
        (pictures / f"{name}.svg").write_bytes(base64.b64decode(encoded))
    subprocess.run([
        "chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--hide-scrollbars", *["--no-sandbox"] * (os.geteuid() == 0),
        f"--user-data-dir={scratch / 'profile'}", "--window-size=1100,1140", f"--screenshot={pictures / 'report.png'}",
        (scratch / "results/with-atp/report.html").as_uri(),
    ], check=True, capture_output=True)


if __name__ == "__main__":
    {"follow": follow, "redraw": redraw}[sys.argv[1]](Path(sys.argv[2]))
