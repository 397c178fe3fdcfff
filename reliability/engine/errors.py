"""What the engine raises in place of a number that it cannot stand behind."""


class EngineError(ValueError):
    """The message names the cause, in words for the user."""


class InvalidProblemError(EngineError):
    """The problem as stated has no meaning, or is past a limit."""


class CannotTellError(EngineError):
    """The problem is well formed, but no trustworthy answer was found."""
