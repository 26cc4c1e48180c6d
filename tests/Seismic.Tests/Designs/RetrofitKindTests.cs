using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;
using Seismic.Files.Designs;

namespace Seismic.Tests.Designs;

/// <summary>Each case of the contract's `Intervention.kind` has one descriptor, which agrees with it.</summary>
public sealed class RetrofitKindTests
{
    public static TheoryData<string> Keys => [.. Intervention.Descriptor.Oneofs[0].Fields.Select(kind => kind.Name)];

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_kind_has_its_own_descriptor_and_a_name_in_Italian(string key)
    {
        RetrofitKind kind = RetrofitKinds.Of(Empty(key));

        Assert.Equal(key, kind.Key);
        Assert.Same(kind, RetrofitKinds.Find(key));
        Assert.True(key == "resisto" || Language.Italian.Say(kind.Name) != kind.Name.English);
    }

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_kind_is_placed_on_the_list_that_its_contract_has(string key)
    {
        RetrofitKind kind = RetrofitKinds.Of(Empty(key));
        IEnumerable<string> listsOfNames = kind
            .Field.MessageType.Fields.InFieldNumberOrder()
            .Where(field => field is { IsRepeated: true, FieldType: FieldType.String })
            .Select(field => field.Name);

        Assert.Equal(listsOfNames.SingleOrDefault(), kind.Placement.List?.Key);
    }

    [Fact]
    public void No_descriptor_outlives_its_case()
    {
        IEnumerable<Type> descriptors = typeof(RetrofitKind)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(RetrofitKind)) && !type.IsAbstract);

        Assert.Equal(descriptors.ToHashSet(), RetrofitKinds.All.Select(kind => kind.GetType()).ToHashSet());
    }

    [Fact]
    public void A_kind_that_rests_on_the_engineer_s_values_has_no_default_size() =>
        Assert.DoesNotContain(DesignDefaults.Sizes, size => RetrofitKinds.Of(size).NeedsEngineersValues);

    private static Intervention Empty(string key)
    {
        var intervention = new Intervention();
        FieldDescriptor field = Intervention.Descriptor.FindFieldByName(key);
        field.Accessor.SetValue(intervention, field.MessageType.Parser.ParseFrom(ByteString.Empty));
        return intervention;
    }
}
