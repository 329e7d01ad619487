namespace Gvglg.Vgdl;

/// <summary>Takes a game from text to a checked definition, and finds all its errors and warnings on the way.</summary>
internal static class GameReader
{
    public static GameDefinition Read(string text, string path, IReadOnlyDictionary<string, string>? settings)
    {
        if (text.Length > InputLimits.GameCharacters)
        {
            throw new Report(path, []).Refuse(new SourcePosition(1, 1), $"the game is longer than the limit of {InputLimits.GameCharacters:N0} characters");
        }

        var source = TextFile.Lines(text);
        var report = new Report(path, source);
        var root = Outline.Read(source, report);
        var lines = new List<Statement>();
        Collect(root, report, lines);

        var spriteIds = new Dictionary<string, int>();
        var plain = new Binder(report, spriteIds, new Dictionary<string, string>());
        var parameterLines = lines.FindAll(line => line is { Section: Section.ParameterSet, IsBroken: false });
        var parameters = ParameterReader.Read(parameterLines, settings, root.Position, plain);
        var binder = new Binder(report, spriteIds, parameters);
        var sprites = new SpriteReader(binder, lines.FindAll(line => line.Section == Section.SpriteSet), root.Position);
        var mapping = new MappingReader(binder);
        var rules = new RuleReader(binder);
        ReadRules(lines.FindAll(line => !line.IsBroken), mapping, rules, report);

        var arguments = ReadFirstLine(root, plain);
        var (usable, broken) = mapping.Finish(sprites.Sprites);
        var game = new GameDefinition(text, path, root, spriteIds)
        {
            PlayerCount = arguments.Int("no_players"),
            Mapping = usable,
            BrokenMapping = broken,
            DeclaredCharacters = mapping.Characters,
            Parameters = parameters,
            Arguments = arguments,
            Sprites = sprites.Sprites,
            SpriteOrder = sprites.Order,
            Interactions = rules.Interactions,
            Terminations = rules.Terminations,
        };
        GameCheck.Run(game, sprites.Flaws, mapping.Lines, root, report);
        game.Warnings = report.Sorted();
        return report.HasErrors ? throw new VgdlException(game.Warnings) { PartialGame = game } : game;
    }

    /// <summary>Lists the lines that stand directly under a heading, and reports those that indentation hides.</summary>
    private static void Collect(Statement root, Report report, List<Statement> lines)
    {
        foreach (var heading in root.Children)
        {
            if (!heading.IsHeading)
            {
                Ignore(heading, $"it must be indented further than '{heading.Section}'");
                continue;
            }

            foreach (var line in heading.Children)
            {
                if (!line.IsHeading && line.Section == heading.Section)
                {
                    lines.Add(line);
                }

                Inspect(line, heading, heading);
            }
        }

        if (!root.Children.Exists(line => line is { IsHeading: true, Section: Section.SpriteSet }))
        {
            throw report.Refuse(root.Position, "the game has no SpriteSet directly under its first line");
        }

        void Inspect(Statement line, Statement parent, Statement heading)
        {
            if (line.IsHeading && (parent.IsHeading || heading.Section == Section.SpriteSet))
            {
                throw report.Refuse(line.Position, $"'{line.Head.Text}' is indented under '{parent.Head.Text}'; line it up with '{heading.Head.Text}'");
            }

            if (heading.Section != Section.SpriteSet && !parent.IsHeading)
            {
                Ignore(line, $"it is indented under line {parent.Position.Line}, and only sprites nest");
            }
            else
            {
                line.Children.ForEach(child => Inspect(child, line, heading));
            }
        }

        void Ignore(Statement line, string reason)
        {
            if (!line.IsBroken)
            {
                var hidesMore = line.Children.Count > 0;
                report.Add(Severity.Warning, line.Position, $"this line is ignored{(hidesMore ? ", with all under it" : "")}: {reason}", isGrave: hidesMore);
            }
        }
    }

    private static void ReadRules(List<Statement> lines, MappingReader mapping, RuleReader rules, Report report)
    {
        var lost = 0;
        foreach (var line in lines)
        {
            lost += rules.Stop is not null && line.Section is not (Section.SpriteSet or Section.ParameterSet) ? 1 : 0;
            switch (line.Section)
            {
                case Section.LevelMapping:
                    mapping.Read(line, keep: rules.Stop is null);
                    break;
                case Section.InteractionSet:
                    rules.ReadInteraction(line);
                    break;
                case Section.TerminationSet:
                    rules.ReadTermination(line);
                    break;
            }
        }

        if (rules.Stop is { } stop)
        {
            var rest = lost == 0 ? "" : lost == 1 ? ", and the line after it" : $", and all {lost} rules, mappings and terminations after it";
            report.WarnGravely(stop, $"Java stops reading here, so the game is played without this line{rest}");
        }
    }

    private static Arguments ReadFirstLine(Statement root, Binder binder)
    {
        var fields = GameTable.Table.Common.Fields;
        binder.WarnOfStrayWords(root);
        binder.CheckNames(root, root.Head.Text, fields.Keys);
        var arguments = binder.Bind(fields, root.Assignments);
        binder.CheckSprites(arguments);
        Bound("no_players", 1, InputLimits.Players);
        Bound("no_counters", 0, InputLimits.Counters);
        if (arguments.Int("square_size") != -1)
        {
            Bound("square_size", 1, InputLimits.SquareSize);
        }

        return arguments;

        void Bound(string name, int least, int greatest)
        {
            if (arguments.Int(name) < least || arguments.Int(name) > greatest)
            {
                binder.Report.Error(arguments.PositionOf(name), $"'{name}' must be from {least} to {greatest}");
            }
        }
    }
}
