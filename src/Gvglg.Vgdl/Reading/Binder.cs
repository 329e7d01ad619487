namespace Gvglg.Vgdl;

/// <summary>Matches the words and assignments of a line with the language's tables, and says what does not fit.</summary>
internal sealed class Binder(Report report, Dictionary<string, int> spriteIds, IReadOnlyDictionary<string, string> parameters)
{
    public Report Report => report;

    public Dictionary<string, int> SpriteIds => spriteIds;

    /// <summary>The class or effect of a line: its last bare word.</summary>
    public Word? KindOf(Statement line)
    {
        for (var i = 0; i < line.Words.Length - 1; i++)
        {
            report.Warn(line.Words[i].Position, $"'{line.Words[i].Text}' is ignored: only the last word without '=' counts, here '{line.Words[^1].Text}'");
        }

        return line.Words.Length > 0 ? line.Words[^1] : null;
    }

    public void WarnOfStrayWords(Statement line)
    {
        foreach (var word in line.Words)
        {
            report.Warn(word.Position, $"'{word.Text}' is ignored: a parameter is written name=value");
        }
    }

    public string Unknown(Table table, string name) => PyVgdl.Has(name)
        ? $"unknown {table.Noun}: {PyVgdl.Explain(name)}"
        : $"unknown {table.Noun} '{name}'{report.Hint(name, table.Names)}";

    public string UnknownSprite(string name) => $"unknown sprite '{name}'{report.Hint(name, spriteIds.Keys)}";

    /// <summary>Later assignments replace earlier ones, even when their own value is then dropped. Names without a field are passed over.</summary>
    public Arguments Bind(IReadOnlyDictionary<string, Field> fields, IEnumerable<Assignment> assignments, bool substitute = true)
    {
        var given = new Dictionary<string, Word>();
        foreach (var (name, written) in assignments)
        {
            if (!fields.TryGetValue(name.Text, out var field))
            {
                continue;
            }

            var value = substitute && parameters.Count > 0 ? Substitute(written) : written;
            if (Values.Fits(field.Type, value.Text))
            {
                given[name.Text] = value;
                CheckItems(field, value);
            }
            else
            {
                given.Remove(name.Text);
                report.Warn(value.Position, $"'{field.Name}' takes {Values.Describe(field.Type)}, so '{value.Text}' is ignored{Advice(field, value.Text)}");
            }
        }

        return new Arguments(fields, given, spriteIds);
    }

    /// <summary>Warns of assignments that set nothing, or that a later one on the line replaces.</summary>
    public void CheckNames(Statement line, string owner, IEnumerable<string> known)
    {
        var seen = new HashSet<string>();
        for (var i = line.Assignments.Length - 1; i >= 0 && !report.IsFull; i--)
        {
            var name = line.Assignments[i].Name;
            if (!known.Contains(name.Text))
            {
                report.Warn(name.Position, $"{owner} has no field '{name.Text}', so it is ignored{FieldHint(line, name.Text, known)}");
            }
            else if (!seen.Add(name.Text))
            {
                report.Warn(name.Position, $"'{name.Text}' is given again later on this line, so this value is ignored");
            }
        }
    }

    /// <summary>The first field that is needed and not given.</summary>
    public static Field? Missing(Arguments arguments) =>
        arguments.Fields.FirstOrDefault(field => field.Is(FieldTraits.Required) && !arguments.IsSet(field.Name));

    public static string Needs(string owner, Field field) => $"{owner} needs '{field.Name}', {Values.Describe(field.Type)}";

    /// <summary>Warns of unknown sprites in the values. Returns the place of one at which Java stops reading the game.</summary>
    public SourcePosition? CheckSprites(Arguments arguments)
    {
        SourcePosition? stop = null;
        foreach (var name in arguments.Given)
        {
            var field = arguments.FieldOf(name);
            foreach (var sprite in field.NamesSprites ? arguments.SpriteNames(name) : [])
            {
                if (!spriteIds.ContainsKey(sprite))
                {
                    report.Warn(arguments.PositionOf(name), UnknownSprite(sprite));
                    stop ??= field.Is(FieldTraits.Strict) ? arguments.PositionOf(name) : null;
                }
            }
        }

        return stop;
    }

    // A field that the line already gives is not the one that was meant: stype2 beside stype is the older name of stypeTo.
    private string FieldHint(Statement line, string name, IEnumerable<string> known) => report.Hint(name, known.Where(field => line.Find(field) is null));

    private Word Substitute(Word value) =>
        value with { Text = string.Join(',', Array.ConvertAll(Values.Items(value.Text), item => parameters.GetValueOrDefault(item, item))) };

    private void CheckItems(Field field, Word value)
    {
        if (field.Type is not (FieldType.Scores or FieldType.Counts or FieldType.Flags))
        {
            return;
        }

        var isFlags = field.Type == FieldType.Flags;
        foreach (var item in Values.Items(value.Text))
        {
            if (isFlags ? !Values.IsFlag(item) : Values.WholeNumber(item) is null)
            {
                report.Warn(value.Position,
                    $"'{field.Name}' takes {Values.Describe(field.Type)}, so '{item}' counts as {(isFlags ? "False" : "0")}{Advice(field, item)}");
            }
        }
    }

    private string Advice(Field field, string value)
    {
        if (PyVgdl.Has(value))
        {
            return "; it belongs to py-vgdl";
        }

        if (parameters.ContainsKey(value))
        {
            return "; parameters do not reach the effect of a timer";
        }

        var meant = field.Type switch
        {
            FieldType.Number when Values.Number(value.Replace(',', '.')) is not null => value.Replace(',', '.'),
            FieldType.Counts when Values.WholeNumber(value) is not null => $"{value},{value}",
            _ => null,
        };
        return meant is null ? report.Hint(value, [.. Values.Words(field.Type), .. parameters.Keys]) : $"; did you mean '{meant}'?";
    }
}
