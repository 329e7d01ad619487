namespace Gvglg.Vgdl;

/// <summary>Nests the lines of a game by their indentation, in which a tab is one column.</summary>
internal sealed class Outline(Report report)
{
    private static readonly string[] Headings = ["SpriteSet", "LevelMapping", "InteractionSet", "TerminationSet", "ParameterSet"];

    // The latest line and its ancestors, outermost first.
    private readonly List<Statement> open = [];
    private readonly List<Statement> all = [];
    private Section section = Section.Game;

    /// <summary>The first line, with all others below it.</summary>
    public static Statement Read(string[] lines, Report report)
    {
        var outline = new Outline(report);
        for (var i = 0; i < lines.Length; i++)
        {
            var comment = lines[i].IndexOf('#');
            outline.Add(comment < 0 ? lines[i] : lines[i][..comment], i + 1);
        }

        if (outline.open.Count == 0)
        {
            throw report.Refuse(new SourcePosition(1, 1), "the file is empty; a game starts with the line 'BasicGame'");
        }

        TabCheck.Run(outline.all, report);
        return outline.open[0];
    }

    private void Add(string line, int number)
    {
        var indent = 0;
        while (indent < line.Length && Grammar.IsSpace(line[indent]))
        {
            indent++;
        }

        if (indent == line.Length)
        {
            return;
        }

        var content = line[indent..].TrimEnd();
        var whole = new Word(content, new SourcePosition(number, indent + 1, content.Length));
        if (content.Length > InputLimits.LineCharacters)
        {
            throw report.Refuse(whole.Position, $"the line is longer than the limit of {InputLimits.LineCharacters:N0} characters");
        }

        var statement = open.Count == 0 ? FirstLine(line, whole) : Heading(whole) ?? Body(line, whole);
        Nest(statement with { Indent = line[..indent], Section = section });
    }

    private Statement FirstLine(string line, Word whole)
    {
        var name = whole.Text.Split(' ', '\t')[0];
        if (GameTable.Table.NumberOf(name) >= 0)
        {
            return Grammar.Read(section, line, whole.Position.Line, report) ?? Broken(whole);
        }

        var hint = report.Hint(name, GameTable.Table.Names);
        var isPython = name is "import" or "from" || whole.Text.Contains("\"\"\"") || whole.Text.Contains("'''");
        throw report.Refuse(whole.Position, "a game starts with 'BasicGame' or 'GameSpace'" + (isPython
            ? "; this looks like a py-vgdl script, so save the game's string as a file of its own"
            : hint.Length > 0 ? hint : "; is this file a game?"));
    }

    private Statement? Heading(Word whole)
    {
        var index = Array.IndexOf(Headings, whole.Text);
        if (index < 0 && whole.Text.TrimEnd(':', '>', ' ') is var name && !name.Contains(' ')
            && (Array.IndexOf(Headings, name) >= 0 ? name : Suggestion.For(name, Headings)) is { } meant)
        {
            // Reading on as the section that was meant keeps one slip from becoming an error on every line.
            report.Error(whole.Position, $"unknown section '{whole.Text}'; did you mean '{meant}'?");
            index = Array.IndexOf(Headings, meant);
        }

        if (index < 0)
        {
            return null;
        }

        section = (Section)(index + 1);
        return new Statement([whole], HasArrow: false, [], []) { IsHeading = true };
    }

    private Statement Body(string line, Word whole)
    {
        if (section != Section.Game)
        {
            return Grammar.Read(section, line, whole.Position.Line, report) ?? Broken(whole);
        }

        throw report.Refuse(whole.Position, "expected a section: SpriteSet, LevelMapping, InteractionSet or TerminationSet");
    }

    private static Statement Broken(Word whole)
    {
        var name = whole.Text.Split([' ', '\t', '>'], 2)[0];
        return new Statement([whole with { Text = name }], HasArrow: false, [], []) { IsBroken = true };
    }

    private void Nest(Statement statement)
    {
        all.Add(statement);
        if (open.Count == 0)
        {
            open.Add(statement);
            return;
        }

        if (statement.Indent.Length <= open[0].Indent.Length)
        {
            if (!statement.IsBroken)
            {
                report.Add(statement.IsHeading ? Severity.Error : Severity.Warning, statement.Position,
                    $"this line must be indented further than '{open[0].Head.Text}'" + (statement.IsHeading ? "" : "; it is ignored"));
            }

            if (!statement.IsHeading)
            {
                return;
            }
        }

        while (open.Count > 1 && open[^1].Indent.Length >= statement.Indent.Length)
        {
            open.RemoveAt(open.Count - 1);
        }

        if (open.Count > InputLimits.Nesting)
        {
            throw report.Refuse(statement.Position, $"lines are nested more than {InputLimits.Nesting} deep, which is the limit");
        }

        var siblings = open[^1].Children;
        if (siblings.Count > 0 && siblings[^1].Indent.Length != statement.Indent.Length && (open.Count > 1 || (statement.IsHeading && !report.HasErrors)))
        {
            report.Warn(statement.Position, $"inconsistent indentation: this line is indented by {statement.Indent.Length} and line "
                + $"{siblings[^1].Position.Line} by {siblings[^1].Indent.Length}; both are read as directly under '{open[^1].Head.Text}'");
        }

        siblings.Add(statement);
        open.Add(statement);
    }
}
