"""How chlorides and carbonation reach the bars, and what corrosion and repairs then do."""
