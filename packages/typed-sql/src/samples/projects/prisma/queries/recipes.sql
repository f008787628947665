-- name: GetRecipe :many
SELECT sqlc.embed("Recipe"), sqlc.embed(s) AS step
FROM "Recipe" LEFT JOIN "Step" s ON s."recipeId" = "Recipe".id
WHERE "Recipe".id = @id;

-- name: Weigh :many
SELECT r.diet, sum(s.grams) AS grams FROM "Recipe" r JOIN "Step" s ON s."recipeId" = r.id GROUP BY 1;
