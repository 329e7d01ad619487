using System.Text.RegularExpressions;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Maps;

/// <summary>One measure of a sketch in a <see cref="SketchObjective"/>.</summary>
public sealed record MeasureTerm
{
    internal MeasureTerm(MapMeasure measure, string references, string targets, bool isNegated) =>
        (Measure, References, Targets, IsNegated) = (measure, references, targets, isNegated);

    /// <summary>Which of the six.</summary>
    public MapMeasure Measure { get; }

    /// <summary>The letters of the reference tiles.</summary>
    public string References { get; }

    /// <summary>The letters of the target tiles; empty but for fs and bs.</summary>
    public string Targets { get; }

    /// <summary>Whether it counts as 1 minus the measure.</summary>
    public bool IsNegated { get; }

    /// <summary>The term as <see cref="SketchObjective.Parse"/> reads it.</summary>
    public override string ToString() => $"{(IsNegated ? "-" : "")}{Measure.Name()}({References}{(Targets.Length > 0 ? "," : "")}{Targets})";
}

/// <summary>A sum of measures and negated measures of a sketch, such as <c>fa(B) + ba(B) - fs(B,R)</c>. Each term adds from 0 to 1.</summary>
public sealed partial class SketchObjective
{
    private readonly MeasureTerm[] terms;
    private readonly IGrouping<string, MeasureTerm>[] byReferences;

    private SketchObjective(MeasureTerm[] terms)
    {
        this.terms = terms;
        byReferences = [.. terms.GroupBy(term => term.References)];
    }

    /// <summary>What is summed.</summary>
    public IReadOnlyList<MeasureTerm> Terms => terms;

    /// <summary>
    /// Reads terms joined by <c>+</c> or <c>-</c>, where <c>-</c> adds 1 minus the measure. Brackets hold the letters of the reference tiles and,
    /// for fs and bs, of the targets. <c>Fs</c>, <c>Fa</c> and <c>Fe</c> stand for a measure and its balance.
    /// </summary>
    /// <param name="text">The sum.</param>
    /// <param name="references">The reference letters of terms without brackets.</param>
    /// <param name="targets">The target letters of terms that name none.</param>
    public static SketchObjective Parse(string text, string references = "B", string targets = "R")
    {
        List<MeasureTerm> terms = [];
        var position = 0;
        do
        {
            var match = TermPattern().Match(text, position);
            if (!match.Success || (position > 0 && !match.Groups["sign"].Success))
            {
                throw new InputException(
                    $"Cannot read the objective '{text}' at character {position + 1}. Join fs, fa, fe, bs, ba, be with + or -, as in 'fa(B) - fs(B,R)'.");
            }

            terms.AddRange(ReadTerm(match, references, targets));
            position += match.Length;
        }
        while (position < text.Length);
        return new SketchObjective([.. terms]);
    }

    /// <summary>The sum for a sketch.</summary>
    /// <param name="sketch">What is scored.</param>
    /// <param name="graph">Its moves, if they are not its plain grid or are at hand already.</param>
    public double Score(Sketch sketch, TileGraph? graph = null)
    {
        graph ??= sketch.ToGraph();
        double sum = 0;
        foreach (var group in byReferences)
        {
            var analysis = new MapAnalysis(graph, sketch.TilesOf(group.Key));
            (string? targets, MapMeasures measures) = (null, default);
            foreach (var term in group)
            {
                if (targets is null || (term.Targets.Length > 0 && term.Targets != targets))
                {
                    (targets, measures) = (term.Targets, analysis.Measure(sketch.TilesOf(term.Targets)));
                }

                sum += term.IsNegated ? 1 - measures[term.Measure] : measures[term.Measure];
            }
        }

        return sum;
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => string.Join(" + ", terms.AsEnumerable()).Replace("+ -", "- ", StringComparison.Ordinal);

    private static IEnumerable<MeasureTerm> ReadTerm(Match match, string references, string targets)
    {
        var name = match.Groups["name"].Value;
        var hasTargets = name[1] == 's';
        if (match.Groups["targets"].Success && !hasTargets)
        {
            throw new InputException($"{name} takes only reference tiles. For several kinds write their letters together, as in {name}(BR).");
        }

        string Letters(string group, string otherwise) => match.Groups[group].Success ? match.Groups[group].Value : otherwise;
        string[] names = name[0] == 'F' ? [$"f{name[1]}", $"b{name[1]}"] : [name];
        return names.Select(each => new MeasureTerm(
            Enum.Parse<MapMeasure>(each, ignoreCase: true),
            Letters("references", references),
            hasTargets ? Letters("targets", targets) : "",
            isNegated: match.Groups["sign"].Value.Contains('-')));
    }

    [GeneratedRegex(@"\G\s*(?<sign>\+\s*-|\+|-)?\s*(?<name>[fbF][sae])\s*(\(\s*(?<references>[A-Za-z]+)\s*(,\s*(?<targets>[A-Za-z]+)\s*)?\)\s*)?")]
    private static partial Regex TermPattern();
}
