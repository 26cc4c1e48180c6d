using Google.Protobuf.Reflection;
using Seismic.Cli.Starter;
using Seismic.Core.Messages;
using Seismic.Evidence.Reference;

namespace Seismic.Tests.Manual;

public sealed class ReferencePageTests
{
    private static IEnumerable<FieldDescriptor> InputFields =>
        KeyGroup.All.SelectMany(group => group.Message.Fields.InDeclarationOrder());

    [Fact]
    public void The_page_is_up_to_date() =>
        Assert.True(
            File.ReadAllText(ReferencePage.FilePath) == ReferencePage.Write(),
            "The page is stale: run `dotnet run --project tests/Seismic.Evidence -- reference`."
        );

    [Fact]
    public void It_covers_every_kind_of_file_that_has_a_schema() =>
        Assert.Equal(
            FileSchemas.Kinds.Values.Select(root => root.FullName).Order(),
            InputKind.All.Select(kind => kind.Root.FullName).Order()
        );

    [Fact]
    public void Every_input_field_has_a_meaning() =>
        Assert.All(InputFields, field => Assert.True(KeyComment.Of(field).Meaning.Length > 0, field.FullName));

    [Fact]
    public void Every_quantity_has_a_range() =>
        Assert.All(InputFields.Where(field => field.FieldType == FieldType.Double), field =>
            Assert.True(KeyComment.Of(field).Range.Length > 0, field.FullName)
        );

    [Fact]
    public void A_default_choice_is_spelt_as_in_a_file() =>
        Assert.All(
            InputFields.Where(field => field.FieldType == FieldType.Enum && KeyComment.Of(field).Default is ['`', ..]),
            field =>
                Assert.Contains(
                    KeyComment.Of(field).Default.Split('`')[1],
                    Names.Choices(field.EnumType).Select(Names.InFile)
                )
        );

    [Theory]
    [InlineData("thickness_m", "m")]
    [InlineData("thrust_kn_m", "kN/m")]
    [InlineData("moment_knm_m", "kNm/m")]
    [InlineData("vs_m_s", "m/s")]
    [InlineData("anchors_per_m2", "1/m²")]
    [InlineData("static_gamma_m", "")]
    [InlineData("psi2", "")]
    public void A_key_s_unit_is_read_from_its_name(string key, string unit) =>
        Assert.Equal(unit, ReferencePage.UnitOf(key));
}
