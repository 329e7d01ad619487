using Gvglg.Evaluation.Difficulty;
using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Reports;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Scenarios;

/// <summary>The part of a level's report that shows its win as a heat map of expected danger.</summary>
internal static class LevelDifficultySection
{
    public static Html Of(Level level, LevelDifficulty? difficulty)
    {
        if (difficulty is null)
        {
            return Html.Empty;
        }

        var peak = difficulty.Path.Select(piece => piece.Rate).DefaultIfEmpty().Max();
        return Html.Of($"""
            <h2>Danger along the win: {difficulty.Difficulty:0.0}</h2>
            <p class="note">How near the shortest win comes to harmful sprites, summed over its moves.
            It shows where the danger is, and says little of how often players lose.</p>
            <div class="maps"><figure>
            <svg viewBox="0 0 {level.Width} {level.Height}" role="img" aria-label="Danger along the shortest win" stroke-linecap="round">
            <use href="#{HeatMap.LevelId}" class="faded"/>
            {difficulty.Path.Select(piece => Line(piece, Colour.Ink, 0.4))}
            {difficulty.Path.OrderBy(piece => piece.Rate).Select(piece => Line(piece, ColourRamp.Heat.At(piece.Rate / peak), 0.3))}
            </svg>
            <figcaption><span>0 <i class="ramp" style="background: {ColourRamp.Heat.ToCss()}"></i> {peak:0.##} a move</span></figcaption>
            </figure></div>
            """);
    }

    private static Html Line(HeatPiece piece, Colour colour, double width) => Html.Of($"""
        <line x1="{piece.From.X:0.##}" y1="{piece.From.Y:0.##}" x2="{piece.To.X:0.##}" y2="{piece.To.Y:0.##}" stroke="{colour}" stroke-width="{width}"/>
        """);
}
