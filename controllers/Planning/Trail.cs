using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>How each node of a search was reached: its parent and the move, in four bytes.</summary>
internal sealed class Trail
{
    public const int Root = 0;

    private const int MoveBits = 3;

    private readonly ChunkedList<uint> links = new();

    public int Count => links.Count;

    public void Clear()
    {
        links.Clear();
        links.Add(0);
    }

    public int Add(int parent, GameAction move) => links.Add(((uint)parent << MoveBits) | (uint)move);

    public int ParentOf(int node) => (int)(links[node] >> MoveBits);

    public GameAction MoveTo(int node) => (GameAction)(links[node] & ((1 << MoveBits) - 1));

    public void GetMoves(int node, List<GameAction> moves)
    {
        moves.Clear();
        for (; node != Root; node = ParentOf(node))
        {
            moves.Add(MoveTo(node));
        }

        moves.Reverse();
    }
}
