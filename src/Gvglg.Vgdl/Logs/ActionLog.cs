using System.Globalization;
using System.Text;
using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>A seed, the moves of a game and how it ended, in Java GVGAI's format. Immutable.</summary>
public sealed class ActionLog
{
    /// <summary>By <see cref="GameAction"/>.</summary>
    internal static readonly string[] ActionNames = ["ACTION_NIL", "ACTION_UP", "ACTION_LEFT", "ACTION_DOWN", "ACTION_RIGHT", "ACTION_USE"];

    /// <summary>A log of a game that was played.</summary>
    /// <param name="seed">The seed of the game's dice.</param>
    /// <param name="moves">One for each tick. A number that is no action is logged as nil, which is how it is played.</param>
    /// <param name="wins">For each player, whether they won.</param>
    /// <param name="scores">For each player; a win with a score of 0 or less is logged as 1.</param>
    public ActionLog(int seed, IEnumerable<Move> moves, IReadOnlyList<bool> wins, IReadOnlyList<double> scores)
    {
        if (wins.Count is not (1 or 2) || scores.Count != wins.Count)
        {
            throw new ArgumentException("A log needs a result and a score for each of one or two players.", nameof(wins));
        }

        Seed = seed;
        Moves = [.. moves.Select(move => new Move(Known(move.First), Known(move.Second)))];
        Wins = [.. wins];
        var logged = new double[wins.Count];
        for (var player = 0; player < logged.Length; player++)
        {
            logged[player] = LoggedScore(wins[player], scores[player]);
        }

        Scores = logged;
        LastTick = Moves.Count - 1;
    }

    /// <summary>The seed of the game's dice.</summary>
    public int Seed { get; }

    /// <summary>1 or 2.</summary>
    public int PlayerCount => Wins.Count;

    /// <summary>One for each tick.</summary>
    public IReadOnlyList<Move> Moves { get; }

    /// <summary>For each player, whether the header says that they won.</summary>
    public IReadOnlyList<bool> Wins { get; }

    /// <summary>For each player, the score in the header.</summary>
    public IReadOnlyList<double> Scores { get; }

    /// <summary>The header's <c>TICKS</c>: the number of the last tick, one less than the moves made.</summary>
    public int LastTick { get; internal init; }

    /// <summary>The score as a header has it: a win with a score of 0 or less is logged as 1.</summary>
    internal static double LoggedScore(bool won, double score) => won && score <= 0 ? 1 : score;

    /// <summary>Reads a log from a file.</summary>
    /// <exception cref="InputException">The file cannot be read or has errors.</exception>
    public static ActionLog Load(string path) => Parse(TextFile.Read(path), path);

    /// <summary>Reads a log from its text.</summary>
    /// <exception cref="VgdlException">The text has errors.</exception>
    public static ActionLog Parse(string text, string path = "log") => new ActionLogReader(text, path).Read();

    /// <summary>The text of its file.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(PlayerCount == 1
            ? FormattableString.Invariant($"{Seed} {Win(0)} {Score(0)} {LastTick}\n")
            : FormattableString.Invariant($"{Seed} {LastTick}\n{Score(0)} {Score(1)}\n{Win(0)} {Win(1)}\n"));
        foreach (var move in Moves)
        {
            text.Append(ActionNames[(int)move.First]);
            if (PlayerCount == 2)
            {
                text.Append(' ').Append(ActionNames[(int)move.Second]);
            }

            text.Append('\n');
        }

        return text.ToString();

        int Win(int player) => Wins[player] ? 1 : 0;

        string Score(int player) => Scores[player].ToString("0.0###############", CultureInfo.InvariantCulture);
    }

    private static GameAction Known(GameAction action) => action <= GameAction.Use ? action : GameAction.Nil;
}
