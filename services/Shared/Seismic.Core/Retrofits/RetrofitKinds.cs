using Google.Protobuf.Reflection;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits;

/// <summary>The descriptor of each case of the contract's `Intervention.kind`.</summary>
internal static class RetrofitKinds
{
    private static readonly IList<FieldDescriptor> Cases = Intervention.Descriptor.Oneofs[0].Fields;

    private static readonly Lazy<IReadOnlyList<RetrofitKind>> Descriptors = new(() =>
        [.. Cases.Select(field => Create((Kind)field.FieldNumber))]
    );

    /// <summary>In the order of the contract.</summary>
    public static IReadOnlyList<RetrofitKind> All => Descriptors.Value;

    public static IEnumerable<string> Keys => Cases.Select(kind => kind.Name);

    /// <exception cref="InvalidOperationException">It names no kind.</exception>
    public static RetrofitKind Of(Intervention intervention) => All.First(kind => kind.Case == intervention.KindCase);

    /// <returns>Null for a key that this version does not know.</returns>
    public static RetrofitKind? Find(string key) => All.FirstOrDefault(kind => kind.Key == key);

    // Found by its name, so that there is no list to keep in step with the contract.
    private static RetrofitKind Create(Kind kind)
    {
        string name = $"{typeof(RetrofitKind).Namespace}.Kinds.{kind}Kind";
        Type? type = typeof(RetrofitKind).Assembly.GetType(name);
        if (type is null || Activator.CreateInstance(type) is not RetrofitKind descriptor)
        {
            throw new InvalidOperationException($"The intervention {kind} needs its descriptor, the class {name}.");
        }

        return descriptor;
    }
}
