"""Every single slip that can be made in a program. Many will not run, or will change nothing."""
import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass

from program import Program

TOKEN = re.compile(r"\d+(?:\.\d+)?j?|\w+|(?://|<<|>>|\*\*|[-+*/%&|^<>=])=?")
MISTYPED = {
    "+": ["-"], "-": ["+"], "*": ["/", "+"], "/": ["*", "//"], "//": ["*", "%"], "%": ["//"],
    "**": ["*"], "<<": [">>"], ">>": ["<<"], "&": ["|"],
    "+=": ["-=", "="], "-=": ["+=", "="], "*=": ["/=", "+=", "="], "/=": ["*=", "="],
    "<<=": ["+="], ">>=": ["<<=", "-="], "//=": ["-="], "|=": ["&=", "="], "^=": ["&="],
    "<": ["<=", ">"], "<=": ["<"], ">": [">=", "<"], ">=": [">"], "==": ["!="],
    "0": ["1"], "1": ["0", "2"], "2": ["1", "4"],
    "0.0": ["1.0"], "0.5": ["1.0"], "1.0": ["0.0", "2.0"], "2.0": ["1.0"],
    "0j": ["1j"], "1j": ["1", "2j"], "2j": ["2", "1j"],
}
INDENT = 4


@dataclass(frozen=True)
class Slip:
    row: int  # the line to blame
    edits: dict[int, str]  # the new text of each line that changes


def depth(line: str) -> int:
    return len(line) - len(line.lstrip())


def opens_block(line: str) -> bool:
    return line.endswith(":")


def expressions(line: str) -> Iterator[ast.expr]:
    """The expressions in one line, with columns that count from its first word."""
    statement = line.lstrip() + (" pass" if opens_block(line) else "")
    return (node for node in ast.walk(ast.parse(statement)) if isinstance(node, ast.expr))


def replaced(line: str, node: ast.expr, text: str) -> str:
    margin, code = line[:depth(line)], line.lstrip()
    return margin + code[:node.col_offset] + text + code[node.end_col_offset:]


def wrong_tokens(line: str, confusable: list[list[str]]) -> Iterator[str]:
    """One operator, constant or name written for another."""
    for token in TOKEN.finditer(line):
        word = token.group()
        names = [name for group in confusable if word in group for name in group if name != word]
        for other in MISTYPED.get(word, names):
            yield line[:token.start()] + other + line[token.end():]


def forgotten_operands(line: str) -> Iterator[str]:
    """One term or factor left out."""
    for node in expressions(line):
        if isinstance(node, ast.BinOp):
            for kept in (node.left, node.right):
                text = ast.unparse(kept)
                yield replaced(line, node, f"({text})" if isinstance(kept, ast.BinOp) else text)


def wrong_bounds(line: str) -> Iterator[str]:
    """A range that starts late, ends early or late, covers half, or has lost its step."""
    for node in expressions(line):
        if not isinstance(node, ast.Call) or ast.unparse(node.func) != "range":
            continue
        bounds = [ast.unparse(argument) for argument in node.args]
        if len(bounds) == 1:
            bounds.insert(0, "0")
        first, end, *step = bounds
        choices = [[f"{first} + 1", end, *step]]
        choices += [[first, f"{end} {change}", *step] for change in ("- 1", "+ 1", "// 2")]
        if step:
            choices.append([first, end])
        for choice in choices:
            yield replaced(line, node, f"range({', '.join(choice)})")


def misplaced_lines(program: Program, row: int) -> Iterator[Slip]:
    """A statement deleted, exchanged with the next, or moved just outside its block."""
    before, line, after = program.lines[row - 1], program.lines[row], program.lines[row + 1:]
    if opens_block(line):
        return
    following = after[0] if after else ""
    yield Slip(row, {row: " " * depth(line) + "pass"})
    # An exchange across two parts could be blamed on either.
    same_part = program.parts.get(row + 1) == program.parts[row]
    if same_part and depth(following) == depth(line) and not opens_block(following):
        yield Slip(row, {row: following, row + 1: line})
    if depth(line) > INDENT:
        if opens_block(before):
            yield Slip(row, {row - 1: line[INDENT:], row: before})
        if depth(following) < depth(line):
            yield Slip(row, {row: line[INDENT:]})


def slips(program: Program) -> Iterator[Slip]:
    for row in program.parts:
        line = program.lines[row]
        for text in (*wrong_tokens(line, program.confusable), *forgotten_operands(line),
                     *wrong_bounds(line)):
            yield Slip(row, {row: text})
        yield from misplaced_lines(program, row)
