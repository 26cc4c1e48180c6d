using System.CommandLine;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Messages;

namespace Seismic.Cli.Commands;

internal static class KeysCommand
{
    public static Command Create(CommonOptions common) =>
        new(
            "keys",
            "API keys: those of a server, else of the database in SEISMIC_DATABASE, else of this machine's "
                + "own. Example: seismic keys list"
        )
        {
            Make(common),
            List(common),
            Revoke(common),
        };

    private static Command Make(CommonOptions common)
    {
        var organisation = new Option<string>("--organisation", "--organization", "--org")
        {
            Description = "It sees only this one's jobs. Default: default.",
            HelpName = "NAME",
        };
        var name = new Option<string>("--name") { Description = "What the key is for.", HelpName = "TEXT" };
        var admin = new Option<bool>("--admin", "--operator")
        {
            Description = "The platform's operator: it makes keys for every organisation, and imports hazard tables.",
        };
        var confined = new Option<bool>("--organisation-admin", "--organization-admin", "--org-admin")
        {
            Description = "Let it manage the keys of its own organisation, and no others.",
        };
        const string Description =
            "Make a key; from the first on, a server needs one. Example: seismic keys create --organisation ferrara";
        var command = new Command("create", Description) { organisation, name, admin, confined };
        return command.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Keys,
                    cancellation
                );
                var request = new CreateKeyRequest
                {
                    Organisation = parsed.GetValue(organisation) ?? "",
                    Name = parsed.GetValue(name) ?? "",
                    Admin = parsed.GetValue(admin),
                    OrganisationAdmin = parsed.GetValue(confined),
                };
                CreateKeyResponse made = await platform.Keys.CreateKeyAsync(request, cancellationToken: cancellation);
                common.Print(parsed, made, results =>
                    results.Line(Words.Name($"{PlatformClient.KeyVariable}={made.Secret}"))
                );
                Screen screen = common.ScreenOf(parsed);
                screen.Notify(
                    Words.Of(
                        "terminal.key_made",
                        $"Made key {made.Key.Id} for '{made.Key.Organisation}'. Keep it now: it cannot be shown again."
                    )
                );
                if (made.Key.Admin)
                {
                    screen.Notify(
                        Words.Of(
                            "terminal.key_is_operator",
                            "It is an operator's key, which can reach every organisation. "
                                + "--organisation-admin makes a confined one."
                        )
                    );
                }
            }
        );
    }

    private static Command List(CommonOptions common) =>
        new Command("list", "Every key, without its secret. Example: seismic keys list").Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Keys,
                    cancellation
                );
                var all = new ListKeysResponse();
                do
                {
                    ListKeysResponse page = await platform.Keys.ListKeysAsync(
                        new ListKeysRequest { PageToken = all.NextPageToken },
                        cancellationToken: cancellation
                    );
                    all.Keys.Add(page.Keys);
                    all.NextPageToken = page.NextPageToken;
                } while (all.NextPageToken.Length > 0);
                common.Print(parsed, all, screen => Show(screen, all.Keys));
            }
        );

    private static void Show(Screen screen, IEnumerable<ApiKey> keys) =>
        screen.Table(
            [
                Words.Of("terminal.key", "Key"),
                Words.Of("terminal.organisation", "Organisation"),
                Words.Of("terminal.name", "Name"),
                Words.Of("terminal.role", "Role"),
                Words.Of("terminal.key_made_at", "Made (UTC)"),
                Words.Of("terminal.key_revoked_at", "Revoked (UTC)"),
            ],
            keys,
            key =>
                [
                    Words.Name(key.Id),
                    Words.Name(key.Organisation),
                    Words.Name(key.Name),
                    RoleOf(key),
                    Words.Name($"{key.CreatedAt.ToDateTime():yyyy-MM-dd HH:mm}"),
                    Words.Name($"{key.RevokedAt?.ToDateTime():yyyy-MM-dd HH:mm}"),
                ]
        );

    private static Words RoleOf(ApiKey key) =>
        key switch
        {
            { Admin: true } => Words.Of("terminal.role_operator", "operator"),
            { OrganisationAdmin: true } => Words.Of("terminal.role_organisation_admin", "organisation admin"),
            _ => Words.Of("terminal.role_member", "member"),
        };

    private static Command Revoke(CommonOptions common)
    {
        var id = new Argument<string>("ID") { Description = "From `seismic keys list`." };
        return new Command("revoke", "Refuse a key from now on; its jobs stay. Example: seismic keys revoke ID")
        {
            id,
        }.Does(
            async (parsed, cancellation) =>
            {
                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Keys,
                    cancellation
                );
                RevokeKeyResponse answer = await platform.Keys.RevokeKeyAsync(
                    new RevokeKeyRequest { Id = parsed.GetRequiredValue(id) },
                    cancellationToken: cancellation
                );
                common.Print(parsed, answer, screen =>
                    screen.Line(Words.Of("terminal.key_revoked", $"Key {answer.Key.Id} is revoked."))
                );
            }
        );
    }
}
