from solutions.board import Board


def answer(board: Board) -> None:
    """PLACEHOLDER"""
