using Gvglg.Sdk;

namespace Gvglg.Controllers;

/// <summary>
/// Lends out states and takes them back. A reused state keeps the memory of the largest that it has been, so the
/// pool lets states go when there are more than it has room for.
/// </summary>
internal sealed class StatePool
{
    // The states of an earlier search are kept for the next one if they take at most this share of its limit.
    private const double InheritedShare = 1.0 / 8;

    private readonly Stack<StateObservation> free = new();
    private int owned;
    private int capacity = int.MaxValue;
    private int largestBytes;

    public StateObservation CopyOf(StateObservation source)
    {
        if (!free.TryPop(out var state))
        {
            owned++;
            return source.Copy();
        }

        state.CopyFrom(source);
        return state;
    }

    public void Recycle(StateObservation state)
    {
        if (owned > capacity)
        {
            owned--;
        }
        else
        {
            free.Push(state);
        }
    }

    /// <summary>Begins a new search.</summary>
    public void Open(in SearchRoom room)
    {
        if ((double)free.Count * largestBytes > InheritedShare * room.Bytes)
        {
            free.Clear();
            largestBytes = 0;
        }

        owned = free.Count;
        Fit(room);
    }

    public void Fit(in SearchRoom room)
    {
        (capacity, largestBytes) = (room.States, Math.Max(largestBytes, room.StateBytes));
        while (owned > capacity && free.TryPop(out _))
        {
            owned--;
        }
    }
}
