using System.Globalization;

namespace Gvglg.Vgdl;

/// <summary>Gives each parameter of a <c>GameSpace</c> its value: the setting, else its own <c>value</c>, else the middle of its range.</summary>
internal static class ParameterReader
{
    private static readonly string[] Fields = ["values", "value", "string"];

    public static Dictionary<string, string> Read(List<Statement> lines, IReadOnlyDictionary<string, string>? settings, SourcePosition start, Binder binder)
    {
        var values = new Dictionary<string, string>();
        foreach (var line in lines)
        {
            binder.WarnOfStrayWords(line);
            binder.CheckNames(line, "a parameter", Fields);
            values[line.Head.Text] = ValueOf(line, settings?.GetValueOrDefault(line.Head.Text) ?? line.Find("value")?.Value.Text, binder.Report) ?? "0";
        }

        foreach (var name in settings?.Keys ?? [])
        {
            if (!values.ContainsKey(name))
            {
                var hint = binder.Report.Hint(name, values.Keys);
                binder.Report.Error(start, $"cannot set '{name}': " + (values.Count == 0 ? "the game has no parameters"
                    : $"the game has no such parameter{(hint.Length > 0 ? hint : $"; it has {string.Join(", ", values.Keys)}")}"));
            }
        }

        return values;
    }

    private static string? ValueOf(Statement line, string? chosen, Report report)
    {
        var range = line.Find("values")?.Value;
        switch (range?.Text.Split(':'))
        {
            case [var first, var second] when Values.IsFlag(first) && Values.IsFlag(second):
                return Values.IsFlag(chosen ??= first) ? Values.IsTrue(chosen) ? "True" : "False" : Refuse(FieldType.Flag);

            case [var from, var by, var to] when Values.Number(from) is { } min && Values.Number(by) is { } step && Values.Number(to) is { } max:
                var isWhole = Values.WholeNumber(from) is not null && Values.WholeNumber(by) is not null && Values.WholeNumber(to) is not null;
                if (chosen is null)
                {
                    var middle = step > 0 && max > min ? min + (Math.Floor(((max - min) / step / 2) + 1e-9) * step) : min;
                    return Format(double.IsFinite(middle) ? Math.Round(middle, 10) : min, isWhole);
                }

                if ((isWhole ? Values.WholeNumber(chosen) : Values.Number(chosen.Replace(',', '.'))) is not { } number)
                {
                    return Refuse(isWhole ? FieldType.Int : FieldType.Number);
                }

                if (number < min || number > max)
                {
                    report.Warn(range.Position, $"{line.Head.Text}={chosen} lies outside the range from {from} to {to}");
                }

                return Format(number, isWhole);

            default:
                report.Error(range?.Position ?? line.Position, "a parameter needs values=LEAST:STEP:GREATEST or values=True:False");
                return null;
        }

        string? Refuse(FieldType type)
        {
            report.Error(line.Position, $"'{line.Head.Text}' takes {Values.Describe(type)}, not '{chosen}'");
            return null;
        }
    }

    // A parameter with a fractional range stays fractional at 1.0, and so fits no field for whole numbers.
    private static string Format(double value, bool isWhole)
    {
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        return isWhole || Values.WholeNumber(text) is null ? text : text + ".0";
    }
}
