using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Sprites;

/// <summary>How one sprite of one game is drawn.</summary>
/// <param name="Motif">Its drawing.</param>
/// <param name="Colour">The colour of that drawing's body.</param>
/// <param name="Badge">A number in its corner, when the colours have run out; else 0.</param>
internal sealed record Look(Motif Motif, Colour Colour, int Badge = 0)
{
    /// <summary>A white rim marks the player.</summary>
    public bool HasHalo { get; init; }

    /// <summary>A chevron gives the direction that the drawing cannot, as on a conveyor.</summary>
    public bool HasChevron { get; init; }

    /// <summary>Whether a viewer could take one for the other. Terrain is known mostly by its colour, whatever its pattern.</summary>
    public bool Resembles(Look other)
    {
        var neededDistance = Motif.Kind == MotifKind.Ground && other.Motif.Kind == MotifKind.Ground ? 0.06
            : Motif.Name == other.Motif.Name ? 0.17
            : Motif.IsTerrain && other.Motif.IsTerrain ? 0.09
            : 0;
        return Badge == other.Badge && Colour.DistanceTo(other.Colour) < neededDistance;
    }
}
