namespace Gvglg.Site;

/// <summary>Keeps the values that were last added or found. Thread-safe.</summary>
public sealed class Recent<TKey, TValue>(int capacity)
    where TKey : notnull
    where TValue : class
{
    private readonly OrderedDictionary<TKey, TValue> oldestFirst = [];
    private readonly Lock changing = new();

    public TValue? Find(TKey key)
    {
        lock (changing)
        {
            return oldestFirst.TryGetValue(key, out var value) ? Add(key, value) : null;
        }
    }

    public TValue Add(TKey key, TValue value)
    {
        lock (changing)
        {
            if (!oldestFirst.Remove(key) && oldestFirst.Count == capacity)
            {
                oldestFirst.RemoveAt(0);
            }

            return oldestFirst[key] = value;
        }
    }
}
