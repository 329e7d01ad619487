using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Writes a board's changes into the level that it was made from, in that level's own characters.</summary>
internal static class LevelRewriter
{
    public static Level Rewrite(Level level, Board board)
    {
        var rows = level.Rows.Select(row => row.ToCharArray()).ToArray();
        var mapping = level.Mapping;
        foreach (var cells in board.Changes.GroupBy(cell => board[cell]))
        {
            var tile = cells.Key;
            var character = CharacterInUse(tile, level, board)
                ?? MappedCharacter(tile, level)
                ?? NewCharacters(tile).First(free => !mapping.ContainsKey(free) && !IsWritten(free, level));
            if (!(mapping.GetValueOrDefault(character) ?? []).Order().SequenceEqual(tile.Sprites.Order()))
            {
                mapping = mapping.Append(new(character, tile.Sprites)).ToDictionary();
            }

            foreach (var cell in cells)
            {
                rows[board.Grid.Y(cell)][board.Grid.X(cell)] = character;
            }
        }

        return Level.FromRows(level.Game, rows.Select(row => new string(row)), mapping);
    }

    private static bool IsWritten(char character, Level level) => level.Rows.Any(row => row.Contains(character));

    private static char? CharacterInUse(Tile tile, Level level, Board board) => board.Grid.Cells
        .Where(cell => board.Was(cell) == tile)
        .Select(cell => (char?)level.Rows[board.Grid.Y(cell)][board.Grid.X(cell)])
        .FirstOrDefault();

    private static char? MappedCharacter(Tile tile, Level level) => level.Mapping
        .Where(entry => entry.Value.SequenceEqual(tile.Sprites))
        .OrderBy(entry => entry.Key != tile.Character)
        .Select(entry => (char?)entry.Key)
        .FirstOrDefault();

    private static IEnumerable<char> NewCharacters(Tile tile) => Enumerable.Range('a', char.MaxValue - 'a')
        .Select(code => (char)code)
        .Where(char.IsLetter)
        .Prepend(tile.Sprites.Count == 0 ? ' ' : tile.Character ?? 'a');
}
