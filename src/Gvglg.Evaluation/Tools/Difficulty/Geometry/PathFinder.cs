namespace Gvglg.Evaluation.Difficulty;

/// <summary>Shortest paths in a terrain with some more obstacles on it: A* over the visibility graph. For one thread.</summary>
internal sealed class PathFinder(Terrain terrain, Obstacle[] added, CancellationToken cancellation)
{
    private const int NoParent = -1;

    private readonly Box[] boxes = [.. added.Select(terrain.BoxOf)];
    private readonly Dictionary<(Point From, Point To), Point[]?> known = [];
    private readonly PriorityQueue<int, double> open = new();
    private PathFinder? withoutAdded;

    // The terrain's corners, then those of the added obstacles, then the start and the goal.
    private Corner[] nodes = [];
    private double[] distances = [];
    private int[] parents = [];
    private bool[] isClosed = [];

    private int Start => nodes.Length - 2;

    private int Goal => nodes.Length - 1;

    public bool IsCovered(Point point) => FreeNear(point) is null;

    /// <summary>The corners of the path with both ends, or null if there is none.</summary>
    public Point[]? Find(Point from, Point to)
    {
        if (boxes.Length == 0)
        {
            return terrain.KnownPaths.GetOrAdd((from, to), Search);
        }

        // More obstacles open no way, so a path that they leave alone is still the shortest.
        var before = (withoutAdded ??= new PathFinder(terrain, [], cancellation)).Find(from, to);
        if (before is null || IsClearOfAdded(before))
        {
            return before;
        }

        return known.TryGetValue((to, from), out var back) && back is not null ? [.. back.Reverse()] : known[(from, to)] = Search((from, to));
    }

    private Point[]? Search((Point From, Point To) ends)
    {
        if (FreeNear(ends.From) is not { } start || FreeNear(ends.To) is not { } goal)
        {
            return null;
        }

        if (!Blocks(start, goal))
        {
            return [ends.From, ends.To];
        }

        Begin(start, goal);
        while (open.TryDequeue(out var node, out _) && node != Goal)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!isClosed[node])
            {
                Expand(node);
            }
        }

        if (parents[Goal] == NoParent)
        {
            return null;
        }

        List<Point> path = [ends.To];
        for (var node = parents[Goal]; node != Start; node = parents[node])
        {
            path.Add(nodes[node].At);
        }

        path.Add(ends.From);
        path.Reverse();
        return [.. path];
    }

    private void Begin(Point start, Point goal)
    {
        if (nodes.Length == 0)
        {
            nodes = [.. terrain.Corners, .. added.SelectMany(terrain.CornersOf), default, default];
            (distances, parents, isClosed) = (new double[nodes.Length], new int[nodes.Length], new bool[nodes.Length]);
        }

        (nodes[Start], nodes[Goal]) = (new Corner(start), new Corner(goal));
        Array.Fill(distances, double.PositiveInfinity);
        Array.Fill(parents, NoParent);
        Array.Clear(isClosed);
        distances[Start] = 0;
        open.Clear();
        open.Enqueue(Start, 0);
    }

    private void Expand(int node)
    {
        isClosed[node] = true;
        var firstAdded = terrain.Corners.Length;
        var stays = node < firstAdded || node == Start;
        if (stays)
        {
            foreach (var next in terrain.NeighboursOf(nodes[node]))
            {
                Relax(node, next, isClearOfTerrain: true);
            }
        }

        ref readonly var here = ref nodes[node];
        for (var next = stays ? firstAdded : 0; next < nodes.Length; next++)
        {
            if (!isClosed[next] && here.IsTangentWith(nodes[next]))
            {
                Relax(node, next, isClearOfTerrain: false);
            }
        }
    }

    private void Relax(int node, int next, bool isClearOfTerrain)
    {
        Point from = nodes[node].At, to = nodes[next].At;
        var distance = distances[node] + (to - from).Length;
        if (distance < distances[next] && !isClosed[next] && (isClearOfTerrain || !terrain.Blocks(from, to)) && !AddedBlock(from, to))
        {
            (distances[next], parents[next]) = (distance, node);
            open.Enqueue(next, distance + (nodes[Goal].At - to).Length);
        }
    }

    // A point on an obstacle's side is inside it by a hair, and steps out.
    private Point? FreeNear(Point point)
    {
        foreach (var dx in (ReadOnlySpan<int>)[0, -3, 3])
        {
            foreach (var dy in (ReadOnlySpan<int>)[0, -3, 3])
            {
                var near = point + new Point(dx, dy) * terrain.Hair;
                if (terrain.IsOnMap(near) && !Blocks(near, near))
                {
                    return near;
                }
            }
        }

        return null;
    }

    private bool IsClearOfAdded(Point[] path)
    {
        for (var i = 1; i < path.Length; i++)
        {
            if (AddedBlock(path[i - 1], path[i]))
            {
                return false;
            }
        }

        return true;
    }

    private bool Blocks(Point from, Point to) => terrain.Blocks(from, to) || AddedBlock(from, to);

    private bool AddedBlock(Point from, Point to)
    {
        foreach (ref readonly var box in boxes.AsSpan())
        {
            if (box.Meets(from, to))
            {
                return true;
            }
        }

        return false;
    }
}
