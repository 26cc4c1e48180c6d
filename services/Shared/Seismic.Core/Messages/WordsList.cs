using System.Collections;
using Google.Protobuf.Collections;

namespace Seismic.Core.Messages;

/// <summary>A repeated text field of a contract, kept in step with the phrases beside it.</summary>
internal sealed class WordsList(RepeatedField<string> texts, RepeatedField<Phrase> phrases) : IReadOnlyList<Words>
{
    public int Count => texts.Count;

    public Words this[int index] => Words.Stored(texts[index], index < phrases.Count ? phrases[index] : null);

    public void Add(Words words) => Insert(Count, words);

    public void Add(IEnumerable<Words> all)
    {
        foreach (Words words in all)
        {
            Add(words);
        }
    }

    public void Insert(int index, Words words)
    {
        if (words.IsEmpty)
        {
            return;
        }

        // Version 0.1.0 stored its texts with no phrases.
        while (phrases.Count < texts.Count)
        {
            phrases.Add(this[phrases.Count].AsArgument().Phrase ?? new Phrase());
        }

        texts.Insert(index, words.English);
        phrases.Insert(index, words.AsArgument().Phrase);
    }

    public void Clear()
    {
        texts.Clear();
        phrases.Clear();
    }

    public IEnumerator<Words> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
