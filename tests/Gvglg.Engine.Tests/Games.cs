using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Engine.Tests;

internal static class Games
{
    public static StateObservation Start(string game, string level, int seed = 1)
    {
        var definition = GameDefinition.Parse(game);
        return new CompiledGame(definition).Start(Level.Parse(definition, level), seed);
    }

    /// <summary>A level so many times across and down. The engine keeps only the first avatars.</summary>
    public static Level Repeated(GameDefinition game, Level level, int times) => Level.FromTiles(
        game,
        level.Width * times,
        level.Height * times,
        (x, y) => [.. level.SpritesAt(x % level.Width, y % level.Height)]);

    /// <summary>Plays letters as in a trace: N nil, U up, L left, D down, R right, S use.</summary>
    public static StateObservation Play(this StateObservation state, string moves)
    {
        foreach (var move in moves)
        {
            state.Advance(Action(move));
        }

        return state;
    }

    public static GameAction Action(char letter) => (GameAction)"NULDRS".IndexOf(letter, StringComparison.Ordinal);

    /// <summary>The cells of a type's sprites, oldest first.</summary>
    public static (int X, int Y)[] Cells(this StateObservation state, string type)
    {
        var sprites = new List<Observation>();
        state.GetSprites(state.GetTypeId(type), sprites);
        return [.. sprites.Select(sprite => (sprite.X / state.BlockSize, sprite.Y / state.BlockSize))];
    }

    /// <summary>All that can be seen of a state.</summary>
    public static string Picture(this StateObservation state) => new TraceWriter().Line(state);
}
