namespace Gvglg.Controllers;

/// <summary>A search tree in one reused array. A node's children lie side by side, one for each action.</summary>
internal sealed class ActionTree<TStatistics>
    where TStatistics : struct
{
    public const int Root = 0;

    private const int MostNodes = 1 << 20;

    private Node[] nodes = new Node[256];
    private Node[] spare = [];
    private int count;

    public int Branching { get; private set; }

    public ref TStatistics this[int node] => ref nodes[node].Statistics;

    /// <summary>Takes all the memory before a game, since growing a large tree in mid-move would overrun a time budget.</summary>
    public void Reserve() => nodes = nodes.Length < MostNodes ? GC.AllocateUninitializedArray<Node>(MostNodes) : nodes;

    public void Clear(int branching) => (nodes[Root], count, Branching) = (default, 1, branching);

    /// <summary>The index of a node's first child, or 0 for a leaf.</summary>
    public int FirstChild(int node) => nodes[node].FirstChild;

    /// <summary>Gives a leaf its children. False when the tree is full.</summary>
    public bool TryBranch(int node)
    {
        if (nodes[node].FirstChild != 0)
        {
            return true;
        }

        if (count + Branching > nodes.Length)
        {
            if (nodes.Length >= MostNodes)
            {
                return false;
            }

            Array.Resize(ref nodes, nodes.Length * 2);
        }

        nodes.AsSpan(count, Branching).Clear();
        nodes[node].FirstChild = count;
        count += Branching;
        return true;
    }

    /// <summary>Makes a node the root and keeps the levels nearest to it, up to a number of nodes. Returns how many there are.</summary>
    public int Reroot(int node, int mostNodes)
    {
        if (spare.Length < mostNodes)
        {
            spare = new Node[mostNodes];
        }

        (spare[Root], count) = (nodes[node], 1);
        for (var kept = 0; kept < count; kept++)
        {
            ref var firstChild = ref spare[kept].FirstChild;
            if (firstChild == 0 || count + Branching > mostNodes)
            {
                firstChild = 0;
                continue;
            }

            nodes.AsSpan(firstChild, Branching).CopyTo(spare.AsSpan(count));
            firstChild = count;
            count += Branching;
        }

        spare.AsSpan(0, count).CopyTo(nodes);
        return count;
    }

    private struct Node
    {
        public TStatistics Statistics;
        public int FirstChild;
    }
}
