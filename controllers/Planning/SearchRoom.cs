using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>A memory limit, shared out among the searches.</summary>
/// <param name="Width">The widest beam.</param>
/// <param name="Nodes">The most nodes of the novelty search.</param>
/// <param name="States">How many of those keep their state.</param>
internal readonly record struct SearchRoom(int Width, int Nodes, int States)
{
    private const int BytesPerState = 1200;
    private const int BytesPerSprite = 160;
    private const int StatesPerWidth = 7;
    private const int BeamBytesPerTick = 24;

    /// <summary>The size of a state is estimated and not measured, so that a search takes the same course on every machine.</summary>
    public static SearchRoom Of(StateObservation start, long bytes)
    {
        var sprites = 0;
        for (var type = 0; type < start.TypeCount; type++)
        {
            sprites += start.CanChange(type) ? start.CountOf(type) + 2 : 0;
        }

        var stateBytes = BytesPerState + (BytesPerSprite * (long)sprites);
        var bytesPerWidth = (StatesPerWidth * stateBytes) + (BeamBytesPerTick * (long)start.TickLimit);
        return new SearchRoom(
            Width: (int)Math.Clamp(bytes * 3 / 8 / bytesPerWidth, 1, 1 << 15),
            Nodes: (int)Math.Clamp(bytes / 2 / NoveltySearch.BytesPerNode, 1, (1 << NodeQueue.NodeBits) - 16),
            States: (int)Math.Clamp(bytes / 32 / stateBytes, 2, 1 << 12));
    }
}
