using System.Text;

namespace Gvglg.Vgdl;

/// <summary>Writes a game back as VGDL, indented as it was read and with each parameter fixed at its value.</summary>
internal static class Printer
{
    public static string Print(Statement root, IReadOnlyDictionary<string, string> parameters)
    {
        var text = new StringBuilder();
        Print(root, 0);
        return text.ToString();

        void Print(Statement line, int depth)
        {
            var value = line is { Section: Section.ParameterSet, IsHeading: false } ? parameters.GetValueOrDefault(line.Head.Text) : null;
            List<string> words =
            [
                .. line.Subjects.Select(word => word.Text),
                .. line.HasArrow ? [">"] : Array.Empty<string>(),
                .. line.Words.Select(word => word.Text),
                .. line.Assignments.Where(a => value is null || a.Name.Text != "value").Select(a => $"{a.Name.Text}={a.Value.Text}"),
                .. value is null ? Array.Empty<string>() : [$"value={value}"],
            ];
            text.Append(' ', 4 * depth).AppendJoin(' ', words).Append('\n');
            line.Children.ForEach(child => Print(child, depth + 1));
        }
    }
}
