using System.Globalization;

namespace Gvglg.Vgdl;

/// <summary>Reads an action log. Blank lines, the case of letters and a decimal comma make no difference.</summary>
internal sealed class ActionLogReader
{
    private readonly string[] lines;
    private readonly Report report;
    private int next;

    public ActionLogReader(string text, string path)
    {
        lines = TextFile.Lines(text);
        report = new Report(path, lines);
    }

    public ActionLog Read()
    {
        var header = NextLine();
        Word seed, ticks;
        Word[] wins, scores;
        if (header is [_, _, _, _])
        {
            (seed, wins, scores, ticks) = (header[0], [header[1]], [header[2]], header[3]);
        }
        else if (header is [_, _] && Values.WholeNumber(header[0].Text) is not null)
        {
            (seed, ticks, scores, wins) = (header[0], header[1], Pair("scores"), Pair("results, 1 or 0"));
        }
        else
        {
            throw report.Refuse(header.Count > 0 ? header[0].Position : new SourcePosition(1, 1),
                "an action log starts with 'SEED WIN SCORE TICKS', or for two players 'SEED TICKS'");
        }

        var log = new ActionLog(Whole(seed, "seed"), ReadMoves(wins.Length), Array.ConvertAll(wins, Won), Array.ConvertAll(scores, Score))
        {
            LastTick = Whole(ticks, "last tick"),
        };
        report.Finish();
        return log;
    }

    private List<Move> ReadMoves(int players)
    {
        var moves = new List<Move>();
        for (var words = NextLine(); words.Count > 0 && !report.IsFull; words = NextLine())
        {
            if (words.Count != players)
            {
                report.Error(words[0].Position, players == 1 ? "expected one action on a line" : "expected two actions on a line, one for each player");
                continue;
            }

            moves.Add(new Move(Action(words[0]), players == 2 ? Action(words[1]) : GameAction.Nil));
        }

        return moves;
    }

    private Word[] Pair(string what) => NextLine() is [var first, var second]
        ? [first, second]
        : throw report.Refuse(new SourcePosition(next, 1), $"expected a line with the two players' {what}");

    /// <summary>The words of the next line that has any; none at the end.</summary>
    private List<Word> NextLine()
    {
        var words = new List<Word>();
        while (words.Count == 0 && next < lines.Length)
        {
            var line = lines[next++];
            var column = 0;
            foreach (var text in line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                column = line.IndexOf(text, column, StringComparison.Ordinal);
                words.Add(new Word(text, new SourcePosition(next, column + 1, text.Length)));
                column += text.Length;
            }
        }

        return words;
    }

    private GameAction Action(Word word)
    {
        var index = Array.FindIndex(ActionLog.ActionNames, name => name.Equals(word.Text, StringComparison.OrdinalIgnoreCase));

        // Java logs the key that ends a human's game, and plays it as nil.
        if (index < 0 && !word.Text.Equals("ACTION_ESCAPE", StringComparison.OrdinalIgnoreCase))
        {
            var name = word.Text.StartsWith("ACTION", StringComparison.OrdinalIgnoreCase) ? word.Text : $"action_{word.Text}";
            report.Error(word.Position, $"unknown action '{word.Text}'{report.Hint(name, ActionLog.ActionNames)}");
        }

        return (GameAction)Math.Max(0, index);
    }

    private int Whole(Word word, string what)
    {
        var value = Values.WholeNumber(word.Text);
        if (value is null)
        {
            report.Error(word.Position, $"the {what} must be a whole number of 32 bits, not '{word.Text}'");
        }

        return value ?? 0;
    }

    // Java writes -1 for an unfinished game and -100 for a disqualification.
    private bool Won(Word word)
    {
        if (Values.WholeNumber(word.Text) is not (1 or 0 or -1 or -100) && !Values.IsFlag(word.Text))
        {
            report.Error(word.Position, $"a result must be 1 for a win or 0, not '{word.Text}'");
        }

        return Values.WholeNumber(word.Text) == 1 || Values.IsTrue(word.Text);
    }

    private double Score(Word word)
    {
        if (!double.TryParse(word.Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var score) || !double.IsFinite(score))
        {
            report.Error(word.Position, $"the score must be a number, not '{word.Text}'");
        }

        return score;
    }
}
